import { cellText, isEmptyCell, type SheetCell } from '../../sheet.ts';
import { isDateInSomeOrder } from '../../values/read-date.ts';
import { readNumber } from '../../values/read-number.ts';
import { isLikelySerial } from '../../values/serial-date.ts';
import type { TableRow } from '../1-find-table/table.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';
import type { TimeKind } from '../terms/choices.ts';
import { quote, type Findings } from '../terms/findings.ts';
import { TARGETS } from '../terms/targets.ts';

/** Enough to tell. Every cell is still read afterwards, and is bad if it is of the other kind. */
const SAMPLED_CELLS = 2_000;

/** Whether the file's times are dates or plain numbers. With no times in it, `usual` stands. */
export function settleTimes(
  rows: readonly TableRow[],
  mapping: Mapping,
  usual: TimeKind,
  findings: Findings,
): TimeKind {
  const columns = [...mapping].filter(([target]) => TARGETS[target].kind === 'time');
  const cells = columns
    .flatMap(([, { index }]) => rows.map((row) => row.cells[index]))
    .filter((cell) => !isEmptyCell(cell));
  const sample = cells.filter((_, at) => at % Math.ceil(cells.length / SAMPLED_CELLS) === 0);
  const numbers = sample.map(asNumber).filter((value) => value !== null);
  const dates = sample.filter(
    (cell) => asNumber(cell) === null && isDateInSomeOrder(cellText(cell)),
  ).length;
  if (dates + numbers.length === 0) return usual;

  const couldBeDates = numbers.every(
    (value) => isLikelySerial(value) || isDateInSomeOrder(String(value)),
  );
  // One cell that a spreadsheet has turned into a date must not turn the column with it.
  if (dates > 0) return couldBeDates || dates >= numbers.length ? 'dates' : 'numbers';
  if (!couldBeDates || columns.some(([, { unit }]) => unit)) return 'numbers';
  const hasTimeOfDay = mapping.has('dueTimeOfDay') || mapping.has('releaseTimeOfDay');
  if (usual === 'dates' || hasTimeOfDay) return 'dates';

  const example = quote(cellText(cells[0]));
  if (columns.every(([, { isStandard }]) => isStandard)) {
    const message = `Times such as ${example} are read as plain numbers, though they could be dates.`;
    findings.notes.push({ message, choice: 'times' });
  } else {
    const message = `Times such as ${example} could be plain numbers or a spreadsheet's dates.`;
    findings.problems.push({ message, choice: 'times' });
  }
  return 'numbers';
}

function asNumber(cell: SheetCell): number | null {
  if (typeof cell !== 'string') return typeof cell === 'number' ? cell : cell.value;
  if (/^\d+$/.test(cell)) return Number(cell);
  const readings = [readNumber(cell, 'point'), readNumber(cell, 'comma')];
  return (
    readings.find((value) => value !== null && isLikelySerial(value)) ?? readings[0] ?? readings[1]
  );
}
