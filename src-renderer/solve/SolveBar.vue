<script setup lang="ts">
import { Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import { useWhatIfStore } from '../state/plan/what-if-store.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import { useViewStore } from '../state/window/view-store.ts';
import UiBadge from '../ui/UiBadge.vue';
import UiButton from '../ui/UiButton.vue';
import { useRunStore } from '../state/runs/run-store.ts';
import GoalSelect from './GoalSelect.vue';
import SolveClock from './SolveClock.vue';
import SolveSettings from './SolveSettings.vue';

const scenarios = useScenarioStore();
const runs = useRunStore();
const views = useViewStore();
const whatIf = useWhatIfStore();

const canOptimise = computed(() => !runs.solving && scenarios.input.jobs.length > 0);

async function optimise(): Promise<void> {
  await runs.optimise();
  if (views.view === 'jobs' || views.view === 'setup') views.view = 'plan';
}

/** The button changes under the pointer, so the second click of a double click would undo the first. */
async function press({ detail: clickCount }: MouseEvent): Promise<void> {
  if (clickCount <= 1) await (runs.solving ? runs.stop() : optimise());
}

function promise(): void {
  views.view = 'plan';
  whatIf.isFormOpen = true;
}

useCommand('plan.promise', promise, () => whatIf.canAsk);
useCommand('plan.optimise', optimise, canOptimise);
useCommand('plan.stop', runs.stop, () => runs.solving);
</script>

<template>
  <div class="row">
    <SolveClock v-if="runs.live" :solve="runs.live" />
    <template v-else>
      <UiBadge v-if="runs.isOutOfDate" tone="warning">Plan out of date</UiBadge>
      <SolveSettings />
      <GoalSelect />
    </template>
    <!-- One button, so that the keyboard's focus stays on it. -->
    <UiButton
      class="action"
      :variant="runs.solving ? 'default' : 'primary'"
      :icon="runs.solving ? Square : Play"
      :disabled="!runs.solving && !canOptimise"
      @click="press"
      @keydown.enter="$event.repeat && $event.preventDefault()"
    >
      {{ runs.live ? (runs.live.isStopping ? 'Stopping' : 'Stop') : 'Optimise' }}
    </UiButton>
  </div>
</template>

<style scoped>
.action {
  justify-content: center;
  min-width: 104px;
}
</style>
