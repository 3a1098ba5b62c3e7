import { LIMITS } from '../../../base/limits.ts';
import { cellText, type SheetCell } from '../../sheet.ts';
import { isDateInSomeOrder, readDate, type DateOrder } from '../../values/read-date.ts';
import { otherMark } from '../../values/read-number.ts';
import { readYesNo } from '../../values/read-yes-no.ts';
import { isLikelySerial, serialToIso } from '../../values/serial-date.ts';
import { inScale, numberReader, type ColumnFormat } from '../4-settle-formats/column-format.ts';
import { quote } from '../terms/findings.ts';
import { unitInHeader } from '../terms/read-header.ts';
import type { Value } from './job-table.ts';

export type Reading = { value: Value } | { reason: string };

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
