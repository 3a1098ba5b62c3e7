import { cellText, isEmptyCell, type SheetCell } from '../sheet.ts';
import { DATE_ORDERS, readClockTime, readDate } from '../values/read-date.ts';
import { isLikelySerial, serialToIso } from '../values/serial-date.ts';
import { quote, type Findings } from './findings.ts';
import type { Mapping } from './map-columns.ts';
import { headerWords, readHeader } from './read-header.ts';
import type { ReadRow, Values } from './read-rows.ts';
import { sampleTexts, type Column, type Table } from './table.ts';

/** The dates whose time of day may stand in a column of its own. */
export const TIMES_OF_DAY = [
  ['release', 'releaseTimeOfDay'],
  ['due', 'dueTimeOfDay'],
] as const;

type DateTarget = (typeof TIMES_OF_DAY)[number][0];

const DATE_WORDS = /^(?:date|data|termin|datum)|(?:date|datum|termin|on|am)$/;
const CLOCK_WORDS =
  /^(?:timeofday|time|uhrzeit|godzina|godz)|(?:timeofday|time|hour|uhrzeit|zeit|uhr|godzina|at|um)$/;
/** `Delivery time` and `Lieferzeit` may be a lead time. These never are. */
const SURE_NAME = /timeofday|uhrzeit|godzina|^duetime$/;

export function holdsClockTimes(table: Table, column: Column): boolean {
  const texts = sampleTexts(table, column);
  const clocks = texts.filter((text) => /[:a-z]/i.test(text) && readClockTime(text) !== null);
  return clocks.length > 0 && clocks.length >= texts.length / 2;
}

/** `Due time` beside `Due date`, or a bare `Time` straight after it. Never `Setup time`. */
export function findTimeOfDayColumn(
  table: Table,
  target: DateTarget,
  date: Column,
  free: readonly Column[],
): Column | undefined {
  if (!sampleTexts(table, date).some(isBareDate)) return undefined;
  const subject = nameOf(date).replace(DATE_WORDS, '');
  const next = table.columns.find(({ index }) => index > date.index);
  const fitting = free.filter((column) => {
    const name = nameOf(column);
    const about = name.replace(CLOCK_WORDS, '');
    const isRelated =
      about === ''
        ? column === next
        : [subject, nameOf(date)].includes(about) ||
          (about !== name && readHeader(`${about} date`)?.target === target);
    return isRelated && (SURE_NAME.test(name) || holdsClockTimes(table, column));
  });
  return fitting.find((column) => column === next) ?? fitting.at(0);
}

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

function isBareDate(text: string): boolean {
  if (/^\d+$/.test(text) && isLikelySerial(Number(text))) return true;
  return DATE_ORDERS.some((order) => /^[\d-]{10}(?:T00:00)?$/.test(readDate(text, order) ?? ''));
}

function nameOf({ header }: Column): string {
  return headerWords(header)
    .filter((word) => !/^(?:hh|mm|ss|utc)$/.test(word))
    .join('');
}
