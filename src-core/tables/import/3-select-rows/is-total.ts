import { cellText, isEmptyCell, type SheetCell } from '../../sheet.ts';
import { foldText } from '../../values/plain-text.ts';
import { DECIMAL_MARKS, readNumber, type DecimalMark } from '../../values/read-number.ts';
import { phrasesOf } from '../../values/vocabulary.ts';
import type { TableRow } from '../1-find-table/table.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';

const TOTAL = phrasesOf(({ totals }) => totals).join('|');
export const BARE_LABEL = new RegExp(`^(?:${TOTAL})(?: ?[:(].*)?$`);
/** Such as "Total machine 350", but also a customer named "Total Fuels". */
const LONGER_LABEL = new RegExp(`^(?:${TOTAL}) | (?:${TOTAL}):?$`);
const LONGEST_LABEL = 100;
const LONGEST_SUBTOTAL = 500;

/** A job may be named "Total" too, so the row's figures have to agree with its label. */
export function isTotal(
  { cells }: TableRow,
  above: readonly TableRow[],
  isNearEnd: boolean,
  mapping: Mapping,
): boolean {
  const [id, due] = [mapping.get('id'), mapping.get('due')];
  const labels = [cells.find((cell) => !isEmptyCell(cell)), id && cells[id.index]].map((cell) =>
    foldText(cellText(cell).slice(0, LONGEST_LABEL)),
  );
  const lacksDue = due !== undefined && !/\d/.test(cellText(cells[due.index]));
  const isBare = labels.some((label) => BARE_LABEL.test(label));
  if (isBare && lacksDue) return true;

  const size = mapping.get('maxDuration') ?? mapping.get('baseDuration') ?? mapping.get('quantity');
  if (!size) return false;
  const isLabelled = isBare || labels.some((label) => LONGER_LABEL.test(label));
  const isNameless = id ? isEmptyCell(cells[id.index]) : lacksDue;
  const isSubtotal = isLabelled && lacksDue;
  const isGrandTotal = isNearEnd && (isLabelled || isNameless) && above.length > 1;
  if (!isSubtotal && !isGrandTotal) return false;

  const summed = isGrandTotal ? above : above.slice(-LONGEST_SUBTOTAL);
  return DECIMAL_MARKS.some((mark) => {
    const stated = amount(cells[size.index], mark);
    let sum = 0;
    const agreements = summed.toReversed().map((row) => {
      sum += amount(row.cells[size.index], mark);
      return Math.abs(sum - stated) <= 1e-6 * sum;
    });
    return isSubtotal ? agreements.includes(true) : agreements.at(-1);
  });
}

function amount(cell: SheetCell | undefined, mark: DecimalMark): number {
  if (typeof cell === 'object') return cell.value;
  return typeof cell === 'number' ? cell : (readNumber(cell ?? '', mark) ?? NaN);
}
