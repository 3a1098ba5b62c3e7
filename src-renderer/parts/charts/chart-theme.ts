import type { ThemeColours } from '../../state/window/theme-store.ts';

/** The design tokens as an ECharts theme, so that no chart styles its own axes or tooltip. */
export function chartTheme(colours: ThemeColours): object {
  const label = { color: colours.textMuted, fontSize: 11 };
  const axis = {
    axisLine: { lineStyle: { color: colours.borderStrong } },
    axisTick: { lineStyle: { color: colours.borderStrong } },
    axisLabel: label,
    nameTextStyle: label,
    splitLine: { lineStyle: { color: colours.border } },
  };
  return {
    animation: false,
    color: [colours.accent, colours.late, colours.onTime, colours.cost.changeover],
    backgroundColor: 'transparent',
    textStyle: { color: colours.text, fontFamily: colours.font },
    valueAxis: axis,
    categoryAxis: axis,
    timeAxis: axis,
    logAxis: axis,
    legend: { textStyle: { color: colours.text }, inactiveColor: colours.borderStrong },
    tooltip: {
      confine: true,
      backgroundColor: colours.surface,
      borderColor: colours.border,
      textStyle: { color: colours.text, fontSize: 12 },
    },
  };
}
