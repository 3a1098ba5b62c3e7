<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import type { RunSummary } from '../../../src-core/contract/runs.ts';
import { call } from '../../bridge/client.ts';
import { useScenarioStore } from '../../state/scenario/scenario-store.ts';
import { useRunStore } from '../../state/runs/run-store.ts';
import type { RunChoice } from './comparison-store.ts';
import RunPicker from '../../parts/run/RunPicker.vue';
import SideLetter from './SideLetter.vue';

const { choice } = defineProps<{ letter: string; choice: RunChoice }>();
const emit = defineEmits<{ choose: [choice: RunChoice] }>();

const scenarios = useScenarioStore();
const runs = useRunStore();
const listed = shallowRef<RunSummary[]>([]);

/** A scenario's published plan, or else its newest, stands in for a run that it does not have. */
async function listRuns(): Promise<void> {
  const { scenarioId } = choice;
  const list = await call('runs.list', { scenarioId });
  if (scenarioId !== choice.scenarioId) return;
  listed.value = list;
  if (list.some(({ id }) => id === choice.runId)) return;
  const published = scenarios.list.find(({ id }) => id === scenarioId)?.publishedRunId;
  emit('choose', { scenarioId, runId: published ?? list.at(0)?.id ?? null });
}
watch([(): number => choice.scenarioId, (): RunSummary[] => runs.summaries], listRuns, {
  immediate: true,
});

function chooseScenario({ target }: Event): void {
  if (target instanceof HTMLSelectElement) {
    emit('choose', { scenarioId: Number(target.value), runId: null });
  }
}
</script>

<template>
  <div class="side row">
    <SideLetter :letter="letter" />
    <select
      class="scenario truncate"
      :aria-label="`Scenario ${letter}`"
      :value="choice.scenarioId"
      @change="chooseScenario"
    >
      <option v-for="{ id, name } in scenarios.list" :key="id" :value="id">{{ name }}</option>
    </select>
    <RunPicker
      class="run"
      :label="`Run ${letter}`"
      :runs="listed"
      :model-value="choice.runId"
      @update:model-value="emit('choose', { ...choice, runId: $event })"
    />
  </div>
</template>

<style scoped>
.side {
  flex: 1 1 340px;
  min-width: 0;
}

.scenario {
  flex: 2 1 0;
}

.run {
  flex: 3 1 0;
}
</style>
