import type {
  EChartsOption,
  MarkLineComponentOption,
  TooltipComponentFormatterCallbackParams,
} from 'echarts';
import type { Place, Tick } from '../../src-core/format/time-axis.ts';
import type { Stretch } from '../../src-core/calendar/stretches.ts';
import type { ThemeColours } from '../state/window/theme-store.ts';

/** What the two charts over time have in common. */
export const CHART_FRAME: EChartsOption = {
  grid: {
    top: 20,
    right: 16,
    bottom: 26,
    left: 4,
    outerBoundsMode: 'same',
    outerBoundsContain: 'axisLabel',
  },
  legend: {
    icon: 'roundRect',
    bottom: 0,
    padding: 0,
    itemWidth: 12,
    itemHeight: 10,
    selectedMode: false,
    textStyle: { fontSize: 11 },
  },
};

export const MOST_TICKS = 5;

/** Stands above the chart, which is too small to share with it. */
export function tooltipAbove(describe: (index: number) => HTMLElement): EChartsOption['tooltip'] {
  return {
    trigger: 'axis',
    confine: false,
    transitionDuration: 0,
    formatter: (params) => describe(itemIndex(params)),
    position: ([x], _params, _element, _rect, { contentSize: [width, height], viewSize }) => [
      Math.max(0, Math.min(viewSize[0] - width, x - width / 2)),
      -height,
    ],
  };
}

export function amountAxisOption(formatter: (amount: number) => string): EChartsOption['yAxis'] {
  const hidden = { show: false };
  return {
    type: 'value',
    splitNumber: 3,
    axisLine: hidden,
    axisTick: hidden,
    axisLabel: { formatter },
  };
}

export function itemIndex(params: TooltipComponentFormatterCallbackParams): number {
  return (Array.isArray(params) ? params[0] : params).dataIndex;
}

/** ECharts' own time axis would tick in the computer's zone, and not the scenario's. */
export function timeAxisOption(
  { from, to }: Stretch,
  ticks: readonly Tick[],
): EChartsOption['xAxis'] {
  const shown = ticks.filter(({ at }) => at >= from && at <= to);
  const labels = new Map(
    shown.map(({ at, label, day }, index) => [
      at,
      day && day !== shown[index - 1]?.day ? `${label}\n${day}` : label,
    ]),
  );
  const customValues = [...labels.keys()];
  return {
    type: 'value',
    min: from,
    max: to,
    splitLine: { show: false },
    axisLine: { onZero: false },
    axisTick: { customValues },
    axisLabel: {
      customValues,
      align: 'left',
      hideOverlap: true,
      formatter: (at: number) => labels.get(at) ?? '',
    },
  };
}

/** A labelled upright line at the selected job. */
export function selectionLine(
  job: { id: string; at: Place } | undefined,
  { from, to }: Stretch,
  colours: ThemeColours,
): MarkLineComponentOption {
  const share = job ? (job.at - from) / (to - from) : 0;
  return {
    silent: true,
    z: 10,
    symbol: 'none',
    lineStyle: { color: colours.text, type: 'dashed' },
    label: {
      // A function, since ECharts would read the braces in a name as a template.
      formatter: () => job?.id ?? '',
      color: colours.text,
      fontWeight: 600,
      width: 180,
      overflow: 'truncate',
      align: share < 0.5 ? 'left' : 'right',
    },
    data: job ? [{ xAxis: job.at }] : [],
  };
}
