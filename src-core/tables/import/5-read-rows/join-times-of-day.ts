import { cellText, isEmptyCell, type SheetCell } from '../../sheet.ts';
import { readClockTime, readDate } from '../../values/read-date.ts';
import { serialToIso } from '../../values/serial-date.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';
import { isBareDate, TIMES_OF_DAY } from '../2-map-columns/time-of-day-columns.ts';
import { quote, type Findings } from '../terms/findings.ts';
import type { ReadRow, Values } from './job-table.ts';

export function joinTimesOfDay(
  rows: readonly ReadRow[],
  mapping: Mapping,
  fill: Values,
  findings: Findings,
): void {
  for (const [dateTarget, target] of TIMES_OF_DAY) {
    const column = mapping.get(target);
    const timed = rows.flatMap((row) => {
      const own = column && row.cells[column.index];
      const cell = isEmptyCell(own) ? fill[target]?.toString() : own;
      return cell === undefined ? [] : [{ row, cell, time: readTimeCell(cell) }];
    });
    // An ERP system fills the column with zeros where nobody has entered a time.
    if (column && timed.length > 0 && timed.every(({ cell }) => isPadding(cell))) {
      const message = `Every time of day in ${quote(column.name)} is zero, which is taken as none.`;
      findings.notes.push({ message });
      continue;
    }
    for (const { row, cell, time } of timed) {
      const refuse = (reason: string): void => {
        const message = `${quote(cellText(cell))} ${reason}.`;
        findings.badCells.push({ row: row.number, target, message });
      };
      const date = row.values[dateTarget] ?? fill[dateTarget];
      if (date === undefined) {
        const hasOwnCell = column && !isEmptyCell(row.cells[column.index]);
        const isDateEmpty = isEmptyCell(row.cells[mapping.get(dateTarget)?.index ?? -1]);
        if (hasOwnCell && isDateEmpty && !isPadding(cell)) refuse('is a time of day with no date');
      } else if (time === null) refuse('is not a time of day such as 14:30');
      else if (typeof date !== 'string') refuse('is a time of day, but goes with no date');
      else {
        const joined = readDate(date.slice(0, 10) + time, 'ymd');
        if (joined && (joined === date || isBareDate(date))) row.values[dateTarget] = joined;
        else if (column && !isEmptyCell(row.cells[column.index])) {
          refuse(`is not the time of day in ${quote(date)}`);
        }
      }
    }
  }
}

function readTimeCell(cell: SheetCell): string | null {
  // A workbook's time that has lost its format is a fraction of a day.
  if (typeof cell === 'number' && cell >= 0 && cell < 1) {
    return readClockTime(serialToIso(cell).slice(11));
  }
  return readClockTime(cellText(cell));
}

function isPadding(cell: SheetCell): boolean {
  return readTimeCell(cell) === 'T00:00';
}
