import { LIMITS } from '../../model/limits.ts';
import { cellText, type SheetCell } from '../sheet.ts';
import { DATE_ORDERS, readDate, type DateOrder } from '../values/read-date.ts';
import { readDuration, readRate } from '../values/read-duration.ts';
import { otherMark, readNumber, type DecimalMark } from '../values/read-number.ts';
import { readYesNo } from '../values/read-yes-no.ts';
import { isLikelySerial, serialToIso } from '../values/serial-date.ts';
import { convertRate, convertTime, type TimeScale, type TimeUnit } from '../values/time-unit.ts';
import { quote } from './findings.ts';
import { unitInHeader } from './read-header.ts';
import type { NumberReader } from './settle-decimal.ts';
import type { TargetInfo } from './targets.ts';

export type Value = string | number | boolean;
export type Reading = { value: Value } | { reason: string };

/** All that has been settled about a column. */
export interface ColumnFormat {
  /** A column of times is a `date` column where the scenario counts in dates. */
  kind: TargetInfo['kind'] | 'date';
  unit: TimeUnit | undefined;
  scale: TimeScale;
  decimal: DecimalMark;
  dateOrder: DateOrder;
}

const ORDER_NAMES: Record<DateOrder, string> = {
  dmy: 'day/month/year',
  mdy: 'month/day/year',
  ymd: 'year/month/day',
};

/** Reads a cell that is not empty. */
export function readCell(cell: SheetCell, format: ColumnFormat): Reading {
  const text = cellText(cell);
  if (text.length > LIMITS.textLength) {
    return { reason: `${quote(text)} is longer than ${LIMITS.textLength} characters.` };
  }
  switch (format.kind) {
    case 'text':
      return { value: text.normalize() };
    case 'yes-no': {
      const value = readYesNo(text);
      return value === null ? { reason: `${quote(text)} is neither yes nor no.` } : { value };
    }
    case 'date':
      return readDateCell(cell, format);
    default: {
      const value = readAmount(cell, format);
      return value === null ? { reason: whyNoNumber(text, format) } : { value };
    }
  }
}

export function numberReader(format: Pick<ColumnFormat, 'kind' | 'unit' | 'scale'>): NumberReader {
  const { kind, scale } = format;
  return (text, mark) => {
    const plain = readNumber(text, mark);
    if (plain !== null) return inScale(plain, format);
    if (kind === 'length') return readDuration(text, mark, scale);
    return kind === 'rate' ? readRate(text, mark, scale) : null;
  };
}

/** The column's decimal mark settles `1.234`. It has no say in `1.5`, which has one reading. */
function readAmount(cell: SheetCell, format: ColumnFormat): number | null {
  if (typeof cell === 'number') return inScale(cell, format);
  if (typeof cell === 'object') {
    // A format such as `0 "min"` shows the number's unit.
    const unit = format.kind === 'number' ? undefined : (unitInHeader(cell.shown) ?? format.unit);
    return inScale(cell.value, { ...format, unit });
  }
  if (/^\d{1,15}$/.test(cell)) return inScale(Number(cell), format);
  const read = numberReader(format);
  return read(cell.trim(), format.decimal) ?? read(cell.trim(), otherMark(format.decimal));
}

function inScale(value: number, format: Pick<ColumnFormat, 'kind' | 'unit' | 'scale'>): number {
  const { kind, unit, scale } = format;
  if (!unit || kind === 'date') return value;
  return (kind === 'rate' ? convertRate : convertTime)(value, unit, scale);
}

function readDateCell(cell: SheetCell, format: ColumnFormat): Reading {
  const text = cellText(cell);
  const date = readDate(text, format.dateOrder);
  if (date !== null) return { value: date };
  const serial = readAmount(cell, format);
  if (serial !== null && isLikelySerial(serial)) {
    return { value: serialToIso(serial).replace(Number.isInteger(serial) ? /T.*/ : /:00$/, '') };
  }
  if (serial !== null) {
    return { reason: `${quote(text)} is a plain number, but the scenario counts in dates.` };
  }
  const order = isDateInSomeOrder(text) ? ` in the order ${ORDER_NAMES[format.dateOrder]}` : '';
  return { reason: `${quote(text)} is not a date${order}.` };
}

function whyNoNumber(text: string, { kind }: ColumnFormat): string {
  if (isDateInSomeOrder(text)) {
    const expected =
      kind === 'time' ? 'the scenario counts in plain numbers' : 'a number is needed';
    return `${quote(text)} is a date, but ${expected}.`;
  }
  return `${quote(text)} is not a number${kind === 'length' ? ' or a duration such as 1:30 or 90 min' : ''}.`;
}

function isDateInSomeOrder(text: string): boolean {
  return DATE_ORDERS.some((order) => readDate(text, order) !== null);
}
