import { cellText, type SheetCell } from '../../sheet.ts';
import { headerWords, readHeader, unitInHeader } from '../terms/read-header.ts';

/** The header with the line of units below it, as `Duration` over `(min)`. Null for any other line. */
export function joinHeaderLines(
  header: readonly SheetCell[],
  below: readonly SheetCell[],
): string[] | null {
  // A job has a number in it, and beside `max`, `min` is no unit.
  const isUnitless = (text: string): boolean =>
    /\d/.test(text) || headerWords(text).includes('max');
  if (below.map(cellText).some(isUnitless)) return null;
  const joined = header.map((cell, index) => {
    const [upper, lower] = [cellText(cell), cellText(below[index])];
    // A cell merged over both lines is in each of them.
    return upper === lower ? upper : `${upper} ${lower}`.trim();
  });
  const addsUnit = joined.some(
    (name, index) =>
      readHeader(name) && unitInHeader(name) && !unitInHeader(cellText(header[index])),
  );
  return addsUnit ? joined : null;
}
