<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import { costBreakdown } from '../../src-core/plans/analysis/cost-breakdown.ts';
import type { Formatter } from '../../src-core/format/formatter.ts';
import { COST_PART_LABELS, type Schedule } from '../../src-core/model/schedule.ts';
import EChart from '../parts/charts/EChart.vue';
import { tooltipContent } from '../parts/charts/tooltip.ts';
import UiCard from '../ui/UiCard.vue';
import { useTheme } from '../state/window/theme-store.ts';
import { itemIndex } from './chart-parts.ts';

const { schedule, format } = defineProps<{ schedule: Schedule; format: Formatter }>();

const theme = useTheme();
const shares = computed(() => costBreakdown(schedule));
const money = computed(() => format.moneyColumn(shares.value.map(({ amount }) => amount)));

const option = computed((): EChartsOption => {
  const slices = shares.value.filter(({ amount }) => amount > 0);
  return {
    tooltip: {
      confine: false,
      formatter(params): HTMLElement {
        const { part, amount, share } = slices[itemIndex(params)];
        return tooltipContent(COST_PART_LABELS[part], [
          [format.percent(share), format.money(amount)],
        ]);
      },
    },
    series: {
      type: 'pie',
      radius: ['58%', '94%'],
      label: { show: false },
      emphasis: { scaleSize: 3 },
      emptyCircleStyle: { color: theme.colours.surfaceMuted },
      itemStyle: { borderColor: theme.colours.surface, borderWidth: 2 },
      data: slices.map(({ part, amount }) => ({
        value: amount,
        itemStyle: { color: theme.colours.cost[part] },
      })),
    },
  };
});
</script>

<template>
  <UiCard title="Where the money goes">
    <div class="body">
      <EChart :option="option" label="Each part's share of the total cost" />
      <table class="table">
        <thead>
          <tr>
            <th>Part</th>
            <th class="number">Jobs</th>
            <th class="number">Cost</th>
            <th class="number">Share</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ part, amount, share, jobCount } in shares" :key="part">
            <th scope="row">
              <span class="swatch" :style="{ background: `var(--cost-${part})` }" />
              {{ COST_PART_LABELS[part] }}
            </th>
            <td class="number">{{ format.number(jobCount) }}</td>
            <td class="number">{{ money(amount) }}</td>
            <td class="number">{{ format.percent(share) }}</td>
          </tr>
          <tr class="total">
            <th scope="row">Total</th>
            <td class="number">{{ format.number(schedule.jobs.length) }}</td>
            <td class="number">{{ money(schedule.cost.total) }}</td>
            <td />
          </tr>
        </tbody>
      </table>
    </div>
  </UiCard>
</template>

<style scoped>
.body {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(60px, 1fr) minmax(min-content, 2fr);
  align-items: center;
  gap: var(--space-4);
  min-height: 0;
}

.table tbody :is(th, td) {
  padding-block: 4px;
  font-weight: inherit;
  white-space: nowrap;
}

.swatch {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: var(--space-1);
  border-radius: 2px;
}

.total {
  font-weight: 600;
}

.table .total > * {
  border-bottom: 0;
}
</style>
