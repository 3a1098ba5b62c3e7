import { DATE_ORDERS, readClockTime, readDate } from '../../values/read-date.ts';
import { isLikelySerial } from '../../values/serial-date.ts';
import { sampleTexts, type Column, type Table } from '../1-find-table/table.ts';
import { hasSense, readWords } from '../terms/header-senses.ts';
import { headerWords, readHeader } from '../terms/read-header.ts';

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

/** In any language, as `Hora de entrega` beside `Fecha de entrega`. */
export function guessTimeOfDayColumn(
  table: Table,
  date: Column,
  free: readonly Column[],
): Column | undefined {
  if (!sampleTexts(table, date).some(isBareDate)) return undefined;
  const subjects = (['due', 'delivery', 'end', 'ready'] as const).filter((sense) =>
    hasSense(readWords(date.header), sense),
  );
  return free.find((column) => {
    const words = readWords(column.header);
    return (
      hasSense(words, 'clock') &&
      subjects.some((sense) => hasSense(words, sense)) &&
      holdsClockTimes(table, column)
    );
  });
}

export function isBareDate(text: string): boolean {
  if (/^\d+$/.test(text) && isLikelySerial(Number(text))) return true;
  return DATE_ORDERS.some((order) => /^[\d-]{10}(?:T00:00)?$/.test(readDate(text, order) ?? ''));
}

function nameOf({ header }: Column): string {
  return headerWords(header)
    .filter((word) => !/^(?:hh|mm|ss|utc)$/.test(word))
    .join('');
}
