import { format as text } from 'echarts/core';
import type { Formatter } from '../../../src-core/format/formatter.ts';

export const LEAST_LABEL_WIDTH = 150;
/** Of the chart's width: what the labels take unasked, and what they can be dragged to. */
export const MOST_LABEL_SHARE = { fitted: 0.5, dragged: 0.7 };

/** The padding and gaps of a row, with the icon of a locked or a moved job and room for the other. */
const FURNITURE = 66;
const SWATCH = 22;
export const MOST_GROUP_WIDTH = 90;
const MOST_DETAILS_WIDTH = 210;
/** Measuring is slow, and the widest text is among those with the most characters. */
const MEASURED = 20;

/** The width at which no name is cut, even in the bold of a selected row. */
export function fittedLabelWidth(
  names: readonly string[],
  groups: readonly string[],
  details: readonly string[],
  format: Formatter,
  font: string,
): number {
  const widest = (texts: readonly string[], size: number): number =>
    widestOf(texts, `600 ${size}px ${font}`);
  const position = widest([String(names.length)], 11);
  const group = groups.length > 0 ? SWATCH + Math.min(MOST_GROUP_WIDTH, widest(groups, 12)) : 0;
  const detail = Math.min(MOST_DETAILS_WIDTH, widest(['', ...details], 12));
  const punctuality = widest([`${format.duration(888.88)} early`], 12);
  return Math.ceil(
    FURNITURE + position + widest(['', ...names], 13) + group + detail + punctuality,
  );
}

/** Of the column that names each row's machine. */
export function machineColumnWidth(names: readonly string[], font: string): number {
  return names.length > 1
    ? Math.ceil(Math.min(MOST_GROUP_WIDTH, widestOf(names, `600 12px ${font}`)))
    : 0;
}

function widestOf(texts: readonly string[], font: string): number {
  return Math.max(
    ...texts
      .toSorted((a, b) => b.length - a.length)
      .slice(0, MEASURED)
      .map((one) => text.getTextRect(one, font).width),
  );
}
