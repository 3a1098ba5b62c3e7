import { isEmptyCell } from '../../sheet.ts';
import type { Table, TableRow } from '../1-find-table/table.ts';
import type { Mapping } from '../2-map-columns/mapping.ts';
import { count, type Findings } from '../terms/findings.ts';
import { isOptional, type Target } from '../terms/targets.ts';

/** Exports leave these out at the end of a line where they are empty. */
const OFTEN_EMPTY: readonly Target[] = [
  'family',
  'lockedStart',
  'lockedEnd',
  'finished',
  'releaseTimeOfDay',
  'dueTimeOfDay',
];

/** In a text file, a line with too many or too few cells has probably slipped sideways. */
export function checkRowLengths(
  table: Table,
  rows: readonly TableRow[],
  mapping: Mapping,
  findings: Findings,
): void {
  if (table.transposed || table.headerRow === 0) return;
  const named = (table.columns.findLast(({ header }) => header !== '')?.index ?? 0) + 1;
  const needed = [...mapping].filter(
    ([target, { isGuess }]) =>
      !OFTEN_EMPTY.includes(target) &&
      !isOptional(target) &&
      (!isGuess || target === 'maxDuration'),
  );
  // A slip into a last column that is often empty leaves nothing but one more separator behind.
  const lastIsOftenEmpty = rows.some(
    ({ cells }) => cells.length === table.headerLength && isEmptyCell(cells[named - 1]),
  );
  for (const { number, cells } of rows) {
    const lengths = `The row has ${count(cells.length, 'cell')}, but the header has ${named}.`;
    const [missing] = needed.find(([, { index }]) => index >= cells.length) ?? [];
    if (missing) findings.badCells.push({ row: number, target: missing, message: lengths });
    const spillsOver = lastIsOftenEmpty || !cells.slice(named).every(isEmptyCell);
    if (cells.length > table.headerLength && spillsOver) {
      const message = `${lengths} A value that contains the separator needs quotes around it.`;
      findings.badCells.push({ row: number, message });
    }
  }
}
