<script setup lang="ts">
import { computed, toRef, useTemplateRef, watch } from 'vue';
import {
  avoidableCost,
  costliestJobs,
  type PlannedJob,
} from '../../src-core/plans/analysis/planned-jobs.ts';
import type { Formatter } from '../../src-core/format/formatter.ts';
import { countWords, punctualityWords } from '../../src-core/format/job-words.ts';
import {
  costOf,
  COST_PART_LABELS,
  COST_PARTS,
  type CostPart,
} from '../../src-core/model/schedule.ts';
import UiJobName from '../ui/UiJobName.vue';
import UiLongTable from '../ui/UiLongTable.vue';
import UiRowButton from '../ui/UiRowButton.vue';
import { useSelectionStore } from '../state/window/selection-store.ts';
import UiCard from '../ui/UiCard.vue';

const TOP_COUNT = 5;

const { jobs, selected, format } = defineProps<{
  jobs: readonly PlannedJob[];
  selected?: PlannedJob;
  format: Formatter;
}>();

const selection = useSelectionStore();
const table = useTemplateRef('table');
const ranked = computed(() => costliestJobs(jobs));
const costs = computed(() => ranked.value.map(avoidableCost));
const hasBase = computed(() => jobs.some((job) => job.cost.base > 0));
const money = computed(() => format.moneyColumn(costs.value));

const description = computed(() => {
  if (ranked.value.length === 0) return 'No job costs anything that planning could save.';
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const top = costs.value.slice(0, TOP_COUNT);
  const share = format.percent(sum(top) / sum(costs.value));
  return `${share} of the cost that planning can change comes from ${countWords(top.length, 'job', format)}.`;
});

function partsOf({ cost }: PlannedJob): CostPart[] {
  return COST_PARTS.filter((part) => part !== 'base' && costOf(cost, part) > 0).sort(
    (a, b) => costOf(cost, b) - costOf(cost, a),
  );
}

function causesOf(job: PlannedJob): string[] {
  const cause = (part: CostPart): string => {
    if (part === 'speedup') return `sped up ${format.duration(job.timeSaved)}`;
    return part === 'changeover' ? 'changeover' : punctualityWords(job, format);
  };
  return [...new Set(partsOf(job).map(cause))];
}

watch(
  [toRef(() => selected), table],
  () => {
    const index = selected ? ranked.value.indexOf(selected) : -1;
    if (index >= 0) table.value?.reveal(index);
  },
  { flush: 'post' },
);
</script>

<template>
  <UiCard title="Costliest jobs" :description="description">
    <UiLongTable
      v-if="ranked.length > 0"
      ref="table"
      label="Jobs by cost"
      :items="ranked"
      :row-height="27"
      :is-current="(job) => job === selected"
    >
      <template #head>
        <th style="width: 35%">Job</th>
        <th>Main cause</th>
        <th style="width: 17%"><span class="visually-hidden">Parts</span></th>
        <th class="number" style="width: 22%">{{ hasBase ? 'Above base' : 'Cost' }}</th>
      </template>
      <template #row="{ item: job }">
        <td>
          <UiRowButton :text="job.id" @click="selection.jobKey = job === selected ? null : job.key"
            ><UiJobName :name="job.id"
          /></UiRowButton>
        </td>
        <td class="muted small" :title="causesOf(job).join(', ')">{{ causesOf(job)[0] }}</td>
        <td>
          <div class="bar">
            <span
              v-for="part in partsOf(job)"
              :key="part"
              :title="`${COST_PART_LABELS[part]}: ${format.money(costOf(job.cost, part))}`"
              :style="{
                width: `${(100 * costOf(job.cost, part)) / costs[0]}%`,
                background: `var(--cost-${part})`,
              }"
            />
          </div>
        </td>
        <td class="number">{{ money(avoidableCost(job)) }}</td>
      </template>
    </UiLongTable>
  </UiCard>
</template>

<style scoped>
.bar {
  display: flex;
  gap: 1px;
  height: 10px;
}
</style>
