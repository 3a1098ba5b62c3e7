<script setup lang="ts">
import { Equal } from '@lucide/vue';
import { computed } from 'vue';
import type { Comparison } from '../../../src-core/plans/compare/compare-runs.ts';
import type { JobMove } from '../../../src-core/plans/compare/moved-jobs.ts';
import { punctualityWords, NO_DUE_DATE } from '../../../src-core/format/job-words.ts';
import { edgeOfEnd } from '../../../src-core/calendar/working-time.ts';
import { useSelectionStore } from '../../state/window/selection-store.ts';
import UiEmptyState from '../../ui/UiEmptyState.vue';
import UiJobName from '../../ui/UiJobName.vue';
import UiLongTable from '../../ui/UiLongTable.vue';
import UiRowButton from '../../ui/UiRowButton.vue';
import MoneyChange from './MoneyChange.vue';
import { SIDE_LETTERS } from './sides.ts';

const { comparison } = defineProps<{ comparison: Comparison }>();
const emit = defineEmits<{ show: [] }>();

const selection = useSelectionStore();
const sharesCurrency = computed(() => comparison.costs.some(({ change }) => change !== null));
const money = computed(() =>
  comparison.plans[1].format.moneyColumn(comparison.moves.map((move) => move.costChange)),
);
const undated = computed(() =>
  comparison.plans.map(
    ({ instance }) => new Set(instance.jobs.flatMap(({ key, due }) => (due === null ? key : []))),
  ),
);

function timesOf({
  before,
  after,
}: JobMove): { span: string; machine?: string; punctuality: string }[] {
  return [before, after].map((job, side) => {
    const { format } = comparison.plans[side];
    return {
      span: `${format.time(job.start, 'start')} – ${format.time(job.end, edgeOfEnd(job))}`,
      machine: job.machine,
      punctuality: undated.value[side].has(job.key) ? NO_DUE_DATE : punctualityWords(job, format),
    };
  });
}

function kindOf({ changesMachine, isReordered }: JobMove): string {
  if (changesMachine) return 'changed machine';
  return isReordered ? 'changed place' : 'shifted in time';
}

function show(move: JobMove): void {
  selection.jobKey = move.after.key;
  emit('show');
}
</script>

<template>
  <UiEmptyState
    v-if="comparison.moves.length === 0"
    :icon="Equal"
    title="No job moved"
    text="Jobs that only one of the runs has are listed with the inputs that differ."
  />
  <UiLongTable
    v-else
    class="moves"
    label="Jobs that moved"
    :items="comparison.moves"
    :row-height="44"
    :is-current="(move) => move.after.key === selection.jobKey"
  >
    <template #head>
      <th>Job</th>
      <th style="width: 130px">Place in the order</th>
      <th v-for="letter in SIDE_LETTERS" :key="letter" style="width: 27%">In {{ letter }}</th>
      <th v-if="sharesCurrency" class="number" style="width: 110px">Its cost</th>
    </template>
    <template #row="{ item: move }">
      <td>
        <UiRowButton :text="move.id" @click="show(move)"><UiJobName :name="move.id" /></UiRowButton>
      </td>
      <td>
        <p>{{ move.positionBefore }} → {{ move.positionAfter }}</p>
        <p class="muted small">{{ kindOf(move) }}</p>
      </td>
      <td v-for="({ span, machine, punctuality }, side) in timesOf(move)" :key="side" :title="span">
        <p class="truncate">{{ span }}</p>
        <p class="muted small truncate">
          <strong v-if="machine" :class="{ changed: move.changesMachine }">{{ machine }} · </strong
          >{{ punctuality }}
        </p>
      </td>
      <td v-if="sharesCurrency" class="number">
        <MoneyChange :change="move.costChange" :money="money" />
      </td>
    </template>
  </UiLongTable>
</template>

<style scoped>
.moves {
  padding-inline: var(--space-2);
  background: var(--surface);
}

strong:not(.changed) {
  font-weight: inherit;
}

.changed {
  color: var(--text);
}
</style>
