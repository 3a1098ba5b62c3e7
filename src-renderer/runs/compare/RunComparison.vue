<script setup lang="ts">
import { ArrowLeft, ArrowLeftRight, Columns2 } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { compareRuns } from '../../../src-core/plans/compare/compare-runs.ts';
import { verdictWords } from '../../../src-core/plans/compare/verdict-words.ts';
import type { Run } from '../../../src-core/contract/runs.ts';
import { call } from '../../bridge/client.ts';
import { useScenarioStore } from '../../state/scenario/scenario-store.ts';
import { usePreferences } from '../../state/window/preferences-store.ts';
import UiButton from '../../ui/UiButton.vue';
import UiEmptyState from '../../ui/UiEmptyState.vue';
import UiSegmented from '../../ui/UiSegmented.vue';
import { useComparisonStore, type RunChoice } from './comparison-store.ts';
import CostChanges from './CostChanges.vue';
import GanttPair from './GanttPair.vue';
import InputDifferences from './InputDifferences.vue';
import MovedJobs from './MovedJobs.vue';
import SideChoice from './SideChoice.vue';
import { SIDE_LETTERS } from './sides.ts';

const PANES = [
  { value: 'costs', label: 'Figures and inputs' },
  { value: 'moves', label: 'Jobs that moved' },
  { value: 'gantt', label: 'Gantt charts' },
] as const;

const { choices } = defineProps<{ choices: readonly RunChoice[] }>();

const store = useComparisonStore();
const scenarios = useScenarioStore();
const preferences = usePreferences();
const pane = ref<(typeof PANES)[number]['value']>('costs');
const loaded = shallowRef<Run[]>([]);

const runIds = computed(() => choices.map(({ runId }) => runId).filter((id) => id !== null));
const comparison = computed(() => {
  const [first, second] = runIds.value.map((id) => loaded.value.find((run) => run.id === id));
  return first && second && compareRuns(first, second, scenarios.input.jobs, preferences.locale);
});

watch(
  runIds,
  async (ids) => {
    const runs = await Promise.all(
      ids.map((id) => loaded.value.find((run) => run.id === id) ?? call('runs.get', { id })),
    );
    if (ids === runIds.value) loaded.value = runs;
  },
  { immediate: true },
);
</script>

<template>
  <div class="toolbar">
    <UiButton :icon="ArrowLeft" @click="store.close">All runs</UiButton>
    <template v-for="(letter, side) in SIDE_LETTERS" :key="letter">
      <UiButton
        v-if="side > 0"
        variant="ghost"
        :icon="ArrowLeftRight"
        label="Swap A and B"
        @click="store.swap"
      />
      <SideChoice :letter="letter" :choice="choices[side]" @choose="store.choose(side, $event)" />
    </template>
  </div>
  <UiEmptyState
    v-if="runIds.length < 2 || runIds[0] === runIds[1]"
    :icon="Columns2"
    title="Choose two different runs"
    text="They may belong to different scenarios. A scenario has runs once it has been optimised."
  />
  <UiEmptyState v-else-if="!comparison" title="Comparing…" busy />
  <template v-else>
    <div class="toolbar">
      <UiSegmented v-model="pane" label="What to compare" :options="PANES" />
      <p class="verdict spacer" role="status">{{ verdictWords(comparison) }}</p>
    </div>
    <div v-if="pane === 'costs'" class="cards">
      <CostChanges :comparison="comparison" />
      <InputDifferences :differences="comparison.inputs" />
    </div>
    <MovedJobs v-else-if="pane === 'moves'" :comparison="comparison" @show="pane = 'gantt'" />
    <GanttPair v-else :key="runIds.join()" :comparison="comparison" />
  </template>
</template>

<style scoped>
.verdict {
  font-weight: 600;
  text-align: right;
}

.cards {
  display: grid;
  flex: 1;
  grid-template: minmax(min-content, 1fr) / minmax(min-content, 4fr) minmax(420px, 5fr);
  gap: var(--space-3);
  overflow: auto;
  min-height: 0;
  padding: var(--space-3) var(--space-4);
}
</style>
