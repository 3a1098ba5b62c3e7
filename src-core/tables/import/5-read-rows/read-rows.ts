import { cellText, isEmptyCell } from '../../sheet.ts';
import { saysNoDate, saysNothing } from '../../values/says-nothing.ts';
import type { TableRow } from '../1-find-table/table.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';
import { TIMES_OF_DAY } from '../2-map-columns/time-of-day-columns.ts';
import type { ColumnFormat } from '../4-settle-formats/column-format.ts';
import { quote, type Findings } from '../terms/findings.ts';
import { headerWords } from '../terms/read-header.ts';
import { isOptional, TARGETS, type Target } from '../terms/targets.ts';
import type { ReadRow, Values } from './job-table.ts';
import { joinTimesOfDay } from './join-times-of-day.ts';
import { columnReader } from './read-column.ts';
import { IN_ROW_UNIT, unitOfRow } from './row-unit.ts';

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
    const mayLackValue =
      isOptional(target) || target === 'due' || target === 'release' || column.isGuess;
    for (const row of read) {
      const cell = row.cells[column.index];
      if (isEmptyCell(cell) || (mayLackValue && saysNothing(cellText(cell)))) continue;
      if (target === 'due' && saysNoDate(cellText(cell))) continue;
      const unit = takesUnit ? unitOfRow(row, target, cell, mapping, fill, findings) : undefined;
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
  // A bare date among them, as where one was typed as text, says nothing against it.
  const dated = rows.filter(
    ({ values }) => typeof values.due === 'string' && values.due.includes('T'),
  );
  if (!column || dated.length === 0) return;
  if (!dated.every(({ values }) => String(values.due).endsWith('T00:00'))) return;
  const padding = / (?:0?0:00:00(?:\.0+)?|12:00:00 ?am)$/i;
  const isPadded = dated.every(({ cells }) => padding.test(cellText(cells[column.index])));
  if (isPadded) for (const { values } of dated) values.due = String(values.due).slice(0, 10);
  const hasBareDates = rows.some(
    ({ values }) => typeof values.due === 'string' && !values.due.includes('T'),
  );
  if (mapping.has('dueTimeOfDay') || (hasBareDates && !isPadded)) return;
  const meaning = isPadded
    ? "00:00:00, which is taken as none: each job is due at the end of that day's work"
    : '00:00, so each job is due as that day begins. Leave the time out to mean the end of the day';
  findings.notes.push({ message: `Every time of day in ${quote(column.name)} is ${meaning}.` });
}
