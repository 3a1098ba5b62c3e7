<script setup lang="ts">
import type { EChartsOption, LineSeriesOption } from 'echarts';
import { computed } from 'vue';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { TracePoint } from '../../../src-core/model/run.ts';
import EChart from '../../parts/charts/EChart.vue';
import { tooltipContent } from '../../parts/charts/tooltip.ts';
import { useTheme } from '../../state/window/theme-store.ts';

const { trace, format } = defineProps<{ trace: readonly TracePoint[]; format: Formatter }>();

const theme = useTheme();

/** The first guesses are far off, and would flatten the part that matters. */
const costRange = computed(() => {
  const [first, last] = [trace[0], trace[trace.length - 1]];
  const margin = Math.max(2 * (last.cost - last.lowerBound), 0.15 * last.cost, 1);
  const max = Math.min(first.cost, last.cost + margin);
  const min = Math.max(first.lowerBound, last.lowerBound - margin);
  const air = (max - min || margin) / 10;
  return { min: Math.max(0, min - air), max: max + air };
});

const option = computed((): EChartsOption => {
  const series = (name: string, field: 'cost' | 'lowerBound'): LineSeriesOption => ({
    type: 'line',
    name,
    step: 'end',
    symbol: 'circle',
    symbolSize: (_, { dataIndex }) => (dataIndex === trace.length - 1 ? 7 : 0),
    color: field === 'cost' ? theme.colours.accent : theme.colours.onTime,
    lineStyle: { type: field === 'cost' ? 'solid' : 'dashed' },
    data: trace.map((point) => [point.seconds, point[field]]),
  });
  const innerLabels = { showMinLabel: false, showMaxLabel: false, hideOverlap: true };
  return {
    grid: { left: 0, right: 8, top: 8, bottom: 42 },
    legend: {
      bottom: 0,
      padding: 0,
      selectedMode: false,
      itemStyle: { opacity: 0 },
      textStyle: { fontSize: 11 },
    },
    xAxis: {
      type: 'value',
      max: ({ max }) => 1.04 * max,
      splitNumber: 3,
      splitLine: { show: false },
      axisLabel: { ...innerLabels, formatter: (seconds) => `${format.number(seconds)} s` },
    },
    yAxis: {
      type: 'value',
      ...costRange.value,
      splitNumber: 3,
      axisLabel: { ...innerLabels, formatter: format.shortMoney },
    },
    tooltip: {
      trigger: 'axis',
      formatter(points): HTMLElement {
        const { seconds, cost, lowerBound } = trace[[points].flat()[0].dataIndex];
        return tooltipContent(`After ${format.seconds(seconds)}`, [
          ['Best plan', format.money(cost)],
          ['Proven least', format.money(lowerBound)],
        ]);
      },
    },
    series: [series('Best plan', 'cost'), series('Proven least', 'lowerBound')],
  };
});
</script>

<template>
  <div class="progress">
    <EChart :option="option" label="The best plan's cost and the proven least cost, over time" />
  </div>
</template>

<style scoped>
.progress {
  height: 160px;
}
</style>
