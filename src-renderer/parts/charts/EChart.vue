<script setup lang="ts">
import type { ECElementEvent, EChartsOption } from 'echarts';
import { BarChart, CustomChart, LineChart, PieChart } from 'echarts/charts';
import {
  AriaComponent,
  DataZoomComponent,
  GridComponent,
  LegendComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TooltipComponent,
} from 'echarts/components';
import { use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { computed, markRaw } from 'vue';
import VChart from 'vue-echarts';
import { useTheme } from '../../state/window/theme-store.ts';
import { chartTheme } from './chart-theme.ts';

use([BarChart, CustomChart, LineChart, PieChart, CanvasRenderer]);
use([AriaComponent, DataZoomComponent, GridComponent, LegendComponent, TooltipComponent]);
use([MarkAreaComponent, MarkLineComponent]);

const REPLACE = { notMerge: true };
const RESIZE_AT_ONCE = { throttle: 0 };

const { option } = defineProps<{
  option: EChartsOption;
  /** Says what the chart shows. Leave it out where text beside the chart says the same. */
  label?: string;
}>();
const emit = defineEmits<{ pick: [event: ECElementEvent] }>();

const theme = useTheme();
const styles = computed(() => chartTheme(theme.colours));
// Vue would otherwise watch every data point.
const unwatchedOption = computed(() => markRaw({ ...option }));
</script>

<template>
  <div class="chart" :role="label && 'img'" :aria-label="label" :aria-hidden="!label || undefined">
    <VChart
      :key="String(theme.isDark)"
      :option="unwatchedOption"
      :theme="styles"
      :update-options="REPLACE"
      :autoresize="RESIZE_AT_ONCE"
      @click="emit('pick', $event)"
    />
  </div>
</template>

<style scoped>
:where(.chart) {
  width: 100%;
  height: 100%;
  min-width: 0;
  min-height: 0;
}
</style>
