import { createDateFormats } from '../../src-core/format/date-formats.ts';
import { parseDateText } from '../../src-core/calendar/wall-time.ts';
import type { ReadRow, Value } from '../../src-core/tables/import/5-read-rows/job-table.ts';
import type { ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import { ALL_TARGETS, TARGETS, type Target } from '../../src-core/tables/import/terms/targets.ts';
import { cellText } from '../../src-core/tables/sheet.ts';

const MOST_OWN_COLUMNS = 60;
const LONGEST_TEXT = 200;

export interface PreviewColumn {
  title: string;
  /** Where its values come from. */
  source: string;
  /** Absent for a column that is only kept as text. */
  target?: Target;
  /** For a column of durations on one machine. */
  machine?: string;
  /** Absent where no column of the file holds it. */
  index?: number;
  isNumeric: boolean;
}

/** What will be imported, then the file's other columns. */
export function previewColumns({
  mapping,
  ownDurations,
  kept,
  fill,
  rows,
  times,
  scale,
}: ImportPlan): PreviewColumn[] {
  // The status column says it better than a yes in one of three.
  const isDerived = (target: Target): boolean =>
    TARGETS[target].kind !== 'yes-no' && rows.some(({ values }) => target in values);
  const targets = ALL_TARGETS.filter(
    (target) => mapping.has(target) || target in fill || isDerived(target),
  );
  const showsUnits = times === 'dates' || [...mapping.values()].some(({ unit }) => unit);
  const read = targets.map((target): PreviewColumn => {
    const { label, kind } = TARGETS[target];
    const column = mapping.get(target);
    const unit =
      kind === 'length' ? scale.unit : kind === 'rate' ? `per ${scale.unit.slice(0, -1)}` : '';
    return {
      title: unit && showsUnits ? `${label}, ${unit}` : label,
      source: column?.name ?? (target in fill ? 'one for all' : 'worked out'),
      target,
      index: column?.index,
      isNumeric: kind === 'time' ? times === 'numbers' : kind !== 'text' && kind !== 'yes-no',
    };
  });
  return [
    ...read,
    ...ownDurations.map(({ machine, name, index }): PreviewColumn => ({
      title: `Duration on ${machine}${showsUnits ? `, ${scale.unit}` : ''}`,
      source: name,
      target: 'maxDuration',
      machine,
      index,
      isNumeric: true,
    })),
    ...kept
      .slice(0, MOST_OWN_COLUMNS)
      .map(({ name, index }) => ({ title: 'Your column', source: name, index, isNumeric: false })),
  ];
}

export function typedText({ cells }: ReadRow, { index }: PreviewColumn): string {
  return index === undefined ? '' : cellText(cells[index]).slice(0, LONGEST_TEXT);
}

/** Writes a value as it was understood. A month's name leaves no doubt about the date order. */
export function valueWriter(locale: string): (value: Value, target: Target) => string {
  const dates = createDateFormats(locale);
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 4, useGrouping: false });
  return (value, target) => {
    if (typeof value === 'number') return numbers.format(value);
    if (typeof value === 'boolean') return value ? 'yes' : 'no';
    if (TARGETS[target].kind !== 'time') return value;
    const { wallTime, hasTimeOfDay } = parseDateText(value);
    const offset = /T.*?(Z|[+-].*)$/.exec(value)?.[1] ?? '';
    return hasTimeOfDay
      ? `${dates.date(wallTime)} ${dates.timeOfDay(wallTime)} ${offset}`.trim()
      : dates.date(wallTime);
  };
}
