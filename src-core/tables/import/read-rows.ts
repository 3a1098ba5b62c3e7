import { cellText, isEmptyCell } from '../sheet.ts';
import { withoutNoise } from '../values/time-unit.ts';
import { count, quote, type Findings } from './findings.ts';
import type { Mapping } from './map-columns.ts';
import type { ColumnFormat, Value } from './read-cell.ts';
import { columnReader } from './read-column.ts';
import { headerWords } from './read-header.ts';
import type { Table, TableRow } from './table.ts';
import { TARGETS, type Target } from './targets.ts';
import { joinTimesOfDay, TIMES_OF_DAY } from './time-of-day-columns.ts';
import { IN_ROW_UNIT, unitOfRow } from './unit-column.ts';

export type Values = Partial<Record<Target, Value>>;

export interface ReadRow extends TableRow {
  /** Empty and unreadable cells have no value. */
  values: Values;
}

/** Exports leave these out at the end of a line where they are empty. */
const OFTEN_EMPTY: readonly Target[] = [
  'family',
  'lockedStart',
  'lockedEnd',
  'finished',
  'releaseTimeOfDay',
  'dueTimeOfDay',
];

export function readRows(
  rows: readonly TableRow[],
  mapping: Mapping,
  formats: readonly ColumnFormat[],
  fill: Values,
  findings: Findings,
): ReadRow[] {
  const read = rows.map((row): ReadRow => ({ ...row, values: {} }));
  [...mapping].forEach(([target, column], at) => {
    const readIn = columnReader(target, column, formats[at]);
    const takesUnit = IN_ROW_UNIT.includes(target) && !column.unit;
    for (const row of read) {
      const cell = row.cells[column.index];
      if (isEmptyCell(cell)) continue;
      const unit = takesUnit ? unitOfRow(row, cell, mapping, fill, findings) : undefined;
      const reading = readIn(cell, unit);
      if ('value' in reading) row.values[target] = reading.value;
      else findings.badCells.push({ row: row.number, target, message: reading.reason });
    }
  });
  dropPaddedMidnights(read, mapping, findings);
  joinTimesOfDay(read, mapping, fill, findings);
  markUtcTimes(read, mapping);
  return read;
}

/** In a text file, a line with too many or too few cells has probably slipped sideways. */
export function checkRowLengths(
  table: Table,
  rows: readonly TableRow[],
  mapping: Mapping,
  findings: Findings,
): void {
  if (table.transposed || table.headerRow === 0) return;
  const named = (table.columns.findLast(({ header }) => header !== '')?.index ?? 0) + 1;
  const needed = [...mapping].filter(([target]) => !OFTEN_EMPTY.includes(target));
  // A slip into a last column that is often empty leaves nothing but one more separator behind.
  const lastIsOftenEmpty = rows.some(
    ({ cells }) => cells.length === table.headerLength && isEmptyCell(cells[named - 1]),
  );
  for (const { number, cells } of rows) {
    const lengths = `The row has ${count(cells.length, 'cell')}, but the header has ${named}.`;
    const [missing] = needed.find(([, { index }]) => index >= cells.length) ?? [];
    if (missing) findings.badCells.push({ row: number, target: missing, message: lengths });
    const spillsOver = lastIsOftenEmpty || !cells.slice(named).every(isEmptyCell);
    if (cells.length > table.headerLength && spillsOver) {
      const message = `${lengths} A value that contains the separator needs quotes around it.`;
      findings.badCells.push({ row: number, message });
    }
  }
}

/** Works out each job's duration from its quantity and either a rate or a time per piece. */
export function deriveDurations(
  rows: readonly ReadRow[],
  pace: 'rate' | 'cycleTime',
  fill: Values,
  findings: Findings,
): void {
  for (const { number, values } of rows) {
    const [quantity, speed] = (['quantity', pace] as const).map((target) => {
      const value = values[target] ?? fill[target];
      if (typeof value === 'number' && (target === 'rate' ? value > 0 : value >= 0)) return value;
      const need =
        value === undefined
          ? 'is needed'
          : target === 'rate'
            ? 'must be above 0'
            : 'cannot be negative';
      findings.badCells.push({ row: number, target, message: `${TARGETS[target].label} ${need}.` });
      return null;
    });
    if (quantity === null || speed === null) continue;
    values.maxDuration = withoutNoise(pace === 'rate' ? quantity / speed : quantity * speed);
  }
}

/** Under `Due (UTC)`, a time with no offset is not on the scenario's clock. */
function markUtcTimes(rows: readonly ReadRow[], mapping: Mapping): void {
  const saysUtc = (target: Target): boolean =>
    headerWords(mapping.get(target)?.header ?? '').includes('utc');
  for (const target of mapping.keys()) {
    const isUtc =
      saysUtc(target) || TIMES_OF_DAY.some(([date, time]) => date === target && saysUtc(time));
    if (TARGETS[target].kind !== 'time' || !isUtc) continue;
    for (const { values } of rows) {
      const value = values[target];
      if (typeof value === 'string' && /T[\d:.]+$/.test(value)) values[target] = `${value}Z`;
    }
  }
}

/** Databases pad a bare date with `00:00:00`. Taken literally, every job would be due a day early. */
function dropPaddedMidnights(rows: readonly ReadRow[], mapping: Mapping, findings: Findings): void {
  const column = mapping.get('due');
  const dated = rows.filter(({ values }) => typeof values.due === 'string');
  if (!column || dated.length === 0) return;
  if (!dated.every(({ values }) => String(values.due).endsWith('T00:00'))) return;
  const padding = / (?:0?0:00:00(?:\.0+)?|12:00:00 ?am)$/i;
  const isPadded = dated.every(({ cells }) => padding.test(cellText(cells[column.index])));
  if (isPadded) for (const { values } of dated) values.due = String(values.due).slice(0, 10);
  if (mapping.has('dueTimeOfDay')) return;
  const meaning = isPadded
    ? "00:00:00, which is taken as none: each job is due at the end of that day's work"
    : '00:00, so each job is due as that day begins. Leave the time out to mean the end of the day';
  findings.notes.push({ message: `Every time of day in ${quote(column.name)} is ${meaning}.` });
}
