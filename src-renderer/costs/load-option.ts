import type { BarSeriesOption, EChartsOption } from 'echarts';
import type { LoadPeriod } from '../../src-core/plans/analysis/machine-load.ts';
import type { Formatter } from '../../src-core/format/formatter.ts';
import type { Place, Tick } from '../../src-core/format/time-axis.ts';
import type { ThemeColours } from '../state/window/theme-store.ts';
import {
  amountAxisOption,
  CHART_FRAME,
  selectionLine,
  timeAxisOption,
  tooltipAbove,
} from './chart-parts.ts';

interface LoadChart {
  periods: readonly LoadPeriod[];
  ticks: readonly Tick[];
  mark: { id: string; at: Place } | undefined;
  format: Formatter;
  colours: ThemeColours;
  describe(period: LoadPeriod): HTMLElement;
}

export function loadOption({
  periods,
  ticks,
  mark,
  format,
  colours,
  describe,
}: LoadChart): EChartsOption {
  const range = { from: periods[0].from.at, to: periods[periods.length - 1].to.at };
  const bars = (name: string, amount: (period: LoadPeriod) => number): BarSeriesOption => ({
    type: 'bar',
    name,
    stack: 'load',
    barCategoryGap: '15%',
    emphasis: { disabled: true },
    data: periods.map((period) => [(period.from.at + period.to.at) / 2, amount(period)]),
  });
  const hatching = {
    color: colours.surface,
    dashArrayX: [1, 0],
    dashArrayY: [1, 4],
    rotation: -Math.PI / 4,
  };

  return {
    ...CHART_FRAME,
    legend: {
      ...CHART_FRAME.legend,
      data: ['Work wanted', 'Overload', { name: 'Capacity', icon: 'path://M0 0h12v2H0z' }],
    },
    tooltip: tooltipAbove((index) => describe(periods[index])),
    xAxis: timeAxisOption(range, ticks),
    yAxis: amountAxisOption(format.duration),
    series: [
      { ...bars('Work wanted', ({ load, overload }) => load - overload), color: colours.cost.base },
      {
        ...bars('Overload', ({ overload }) => overload),
        color: colours.late,
        itemStyle: { decal: hatching },
      },
      {
        type: 'line',
        name: 'Capacity',
        symbol: 'none',
        silent: true,
        tooltip: { show: false },
        color: colours.text,
        lineStyle: { width: 1.5 },
        data: periods.flatMap(({ from, to, capacity }) => [
          [from.at, capacity],
          [to.at, capacity],
        ]),
        markLine: selectionLine(mark, range, colours),
      },
    ],
  };
}
