import { cellText, type SheetCell } from '../../sheet.ts';
import { currencyIn } from '../../values/read-number.ts';
import type { TimeUnit } from '../../values/time-unit.ts';
import { withoutPieces } from '../../values/without-pieces.ts';
import type { MappedColumn } from '../2-map-columns/mapping.ts';
import type { ColumnFormat } from '../4-settle-formats/column-format.ts';
import { quote } from '../terms/findings.ts';
import { headerWords } from '../terms/read-header.ts';
import { TARGETS, type Target } from '../terms/targets.ts';
import { readCell, type Reading } from './read-cell.ts';

export const SHORT_CLOCK = /^(\d+):([0-5]\d)$/;

/** Whether the header makes `1:30` a minute and a half. */
export function clockCountsMinutes(target: Target, { header, unit }: MappedColumn): boolean {
  const words = headerWords(header);
  if (TARGETS[target].kind !== 'length' || words.includes('hh') || words.includes('h'))
    return false;
  return (
    words.includes('ss') || unit === 'seconds' || (target === 'cycleTime' && unit === 'minutes')
  );
}

/** Under `hh.mm`, `1.30` is an hour and a half, and a workbook has it as the number 1.3. */
function dottedAsClock(cell: SheetCell): string {
  return cellText(cell).replace(
    /^(\d+)[.,](\d\d?)$/,
    (_, hours: string, minutes: string) => `${hours}:${minutes.padEnd(2, '0')}`,
  );
}

/** Reads the cells of one column, each in the column's unit or else in the one its row gives. */
export function columnReader(
  target: Target,
  column: MappedColumn,
  format: ColumnFormat,
): (cell: SheetCell, rowUnit?: TimeUnit) => Reading {
  const countsMinutes = clockCountsMinutes(target, column);
  const isDottedClock = format.kind === 'length' && /\bhh?[.,]mm\b/i.test(column.header);
  const isQuantity = /quantity$/i.test(target);
  const mayBeMoney = /Cost$|Resource$/.test(target);
  const read = (cell: SheetCell, unit: TimeUnit | undefined): Reading => {
    const text = isDottedClock ? dottedAsClock(cell) : cellText(cell);
    const isClock = countsMinutes && SHORT_CLOCK.test(text);
    const spelled = isClock
      ? text.replace(SHORT_CLOCK, '$1 min $2 s')
      : isDottedClock
        ? text
        : isQuantity && typeof cell === 'string'
          ? withoutPieces(text)
          : cell;
    const reading = readCell(spelled, { ...format, unit });
    // `Rate` is as often a price as a speed.
    if (
      !mayBeMoney &&
      'value' in reading &&
      typeof reading.value === 'number' &&
      currencyIn(text)
    ) {
      return { reason: `${quote(text)} is money, which ${TARGETS[target].label} cannot be.` };
    }
    return reading;
  };
  const known = new Map<SheetCell, Reading>();
  return (cell, rowUnit) => {
    if (rowUnit) return read(cell, rowUnit);
    const reading = known.get(cell) ?? read(cell, format.unit);
    known.set(cell, reading);
    return reading;
  };
}
