import { LIMITS } from '../../../base/limits.ts';
import { nameKey } from '../../../model/by-name.ts';
import { isEmptyCell } from '../../sheet.ts';
import { isDateInSomeOrder } from '../../values/read-date.ts';
import { readDuration } from '../../values/read-duration.ts';
import { DECIMAL_MARKS, readNumber } from '../../values/read-number.ts';
import { readYesNo } from '../../values/read-yes-no.ts';
import { saysNoDate, saysNothing } from '../../values/says-nothing.ts';
import { isLikelySerial } from '../../values/serial-date.ts';
import { ANY_SCALE } from '../../values/time-unit.ts';
import { withoutPieces } from '../../values/without-pieces.ts';
import { sampleTexts, type Column, type Table } from '../1-find-table/table.ts';

/** A few mistakes do not change what a column is. They are shown as bad cells. */
const MOSTLY = 0.8;

export function holdsDates(table: Table, column: Column): boolean {
  return mostly(table, column, (text) => isDateInSomeOrder(text) || isLikelySerial(Number(text)));
}

export function holdsNumbers(table: Table, column: Column, share = MOSTLY): boolean {
  return mostly(table, column, (text) => isNumber(withoutPieces(text)), share);
}

export function holdsPercentages(table: Table, column: Column): boolean {
  return mostly(table, column, (text) => isNumber(text.replace(/\s*%$/, '')));
}

export function holdsLengths(table: Table, column: Column): boolean {
  return mostly(table, column, isLength);
}

export function isLength(text: string): boolean {
  return (
    isNumber(text) || DECIMAL_MARKS.some((mark) => readDuration(text, mark, ANY_SCALE) !== null)
  );
}

export function holdsYesOrNo(table: Table, column: Column): boolean {
  return mostly(table, column, (text) => readYesNo(text) !== null, 1);
}

/** Names and codes: not dates, and not too long to be one. */
export function holdsNames(table: Table, column: Column): boolean {
  const isName = (text: string): boolean =>
    text.length < LIMITS.textLength && (/^\d+$/.test(text) || !isDateInSomeOrder(text));
  return mostly(table, column, isName, 1);
}

/** Such as `M9001` or `100234`, each once. A short number is more likely an amount. */
export function holdsUniqueCodes(table: Table, column: Column): boolean {
  const isCode = (text: string): boolean =>
    /^\d+$/.test(text)
      ? text.length > 3 && !isLikelySerial(Number(text))
      : /^\S{1,40}$/.test(text) && /\d/.test(text) && /^[\p{L}#]|\d[-/]\d|\p{L}.*\d/u.test(text);
  return holdsUniqueNames(table, column) && mostly(table, column, isCode, 1);
}

export function holdsUniqueNames(table: Table, column: Column): boolean {
  const texts = sampleTexts(table, column);
  return (
    filledShare(table, column) >= MOSTLY &&
    new Set(texts).size === texts.length &&
    holdsNames(table, column)
  );
}

export function filledShare({ rows }: Table, { index }: Column): number {
  return rows.filter(({ cells }) => !isEmptyCell(cells[index])).length / rows.length;
}

/** The share of a column's cells that are one of these names. */
export function shareAmong(table: Table, column: Column, names: ReadonlySet<string>): number {
  const texts = sampleTexts(table, column);
  return texts.filter((text) => names.has(nameKey(text))).length / Math.max(1, texts.length);
}

function isNumber(text: string): boolean {
  return DECIMAL_MARKS.some((mark) => readNumber(text, mark) !== null);
}

function mostly(
  table: Table,
  column: Column,
  test: (text: string) => boolean,
  share = MOSTLY,
): boolean {
  const texts = sampleTexts(table, column).filter(
    (text) => !saysNothing(text) && !saysNoDate(text),
  );
  // In a short list, one mistake is already a large share.
  const spared = share < 1 && texts.length > 2 ? 1 : 0;
  const fitting = texts.filter(test).length;
  return texts.length > 0 && (fitting >= share * texts.length || fitting >= texts.length - spared);
}
