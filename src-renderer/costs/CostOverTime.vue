<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import { z } from 'zod';
import { accumulatedCost } from '../../src-core/plans/analysis/accumulated-cost.ts';
import type { PlannedJob } from '../../src-core/plans/analysis/planned-jobs.ts';
import type { Formatter } from '../../src-core/format/formatter.ts';
import { createTimeAxis } from '../../src-core/format/time-axis.ts';
import { costOf, COST_PART_LABELS, COST_PARTS, type Cost } from '../../src-core/model/schedule.ts';
import EChart from '../parts/charts/EChart.vue';
import { tooltipContent, type TooltipRow } from '../parts/charts/tooltip.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useSelectionStore } from '../state/window/selection-store.ts';
import UiCard from '../ui/UiCard.vue';
import { useTheme } from '../state/window/theme-store.ts';
import {
  amountAxisOption,
  CHART_FRAME,
  MOST_TICKS,
  selectionLine,
  timeAxisOption,
  tooltipAbove,
} from './chart-parts.ts';

/** Lets the last job's step be seen. */
const MARGIN = 0.02;

const { jobs, selected, format } = defineProps<{
  jobs: readonly PlannedJob[];
  selected?: PlannedJob;
  format: Formatter;
}>();

const theme = useTheme();
const selection = useSelectionStore();
const axis = computed(() => createTimeAxis(format));
const points = computed(() => accumulatedCost(jobs, axis.value));
/** Base costs can dwarf all that planning decides, so they are left out until asked for. */
const withBase = usePreferences().remembered('costOverTimeWithBase', z.boolean(), false);
const total = computed(() => points.value.at(-1)?.cost);
const parts = computed(() =>
  COST_PARTS.filter((part) => total.value?.[part] && (part !== 'base' || withBase.value)),
);
const sumOf = (cost: Cost, some = parts.value): number =>
  some.reduce((sum, part) => sum + costOf(cost, part), 0);
let pointedAt = -1;

const description = computed(() => {
  const all = total.value ? sumOf(total.value) : 0;
  const half = all > 0 && points.value.find(({ cost }) => sumOf(cost) >= all / 2);
  if (!half) return 'This plan costs nothing that planning could save.';
  return `Half has arisen by ${format.workingTime ? '' : 'time '}${axis.value.label(half.at)}.`;
});

function describePoint(index: number): HTMLElement {
  pointedAt = Math.min(index, jobs.length - 1);
  const { at, job, cost } = points.value[pointedAt];
  return tooltipContent(job.id, [
    ['Ends', axis.value.label(at)],
    ['This job', format.money(sumOf(job.cost))],
    ['All so far', format.money(sumOf(cost))],
    ...parts.value.map((part): TooltipRow => [
      `\u2003${COST_PART_LABELS[part]}`,
      format.money(costOf(cost, part)),
    ]),
  ]);
}

const option = computed((): EChartsOption => {
  const last = points.value[jobs.length - 1];
  const from = axis.value.stretch(jobs[0]).from;
  const range = { from, to: last.at + (MARGIN * (last.at - from) || 1) };
  const mark = selected && { id: selected.id, at: axis.value.stretch(selected).to };
  return {
    ...CHART_FRAME,
    tooltip: tooltipAbove(describePoint),
    xAxis: timeAxisOption(range, axis.value.ticks(range.from, range.to, MOST_TICKS)),
    yAxis: amountAxisOption(format.shortMoney),
    series: parts.value.map((part, index) => ({
      type: 'line',
      name: COST_PART_LABELS[part],
      // Each area stands behind the one before. ECharts' own stacking leaves slits between steps.
      z: 2 + parts.value.length - index,
      step: 'end',
      symbol: 'none',
      silent: true,
      emphasis: { disabled: true },
      color: theme.colours.cost[part],
      lineStyle: { width: 0 },
      areaStyle: { opacity: 1 },
      data: [...points.value, { ...last, at: range.to }].map(({ at, cost }) => [
        at,
        sumOf(cost, parts.value.slice(0, index + 1)),
      ]),
      markLine: index === 0 ? selectionLine(mark, range, theme.colours) : undefined,
    })),
  };
});
</script>

<template>
  <UiCard title="Cost over time" :description="description">
    <template v-if="total?.base" #actions>
      <label class="row small"><input v-model="withBase" type="checkbox" />With base costs</label>
    </template>
    <EChart
      v-if="parts.length > 0"
      :option="option"
      label="The cost so far, by part, from the first job to the last"
      @click="selection.jobKey = points[pointedAt]?.job.key ?? null"
    />
  </UiCard>
</template>
