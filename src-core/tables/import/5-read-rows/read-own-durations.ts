import { cellText, isEmptyCell } from '../../sheet.ts';
import { saysNever } from '../../values/read-never.ts';
import { saysNothing } from '../../values/says-nothing.ts';
import type { ColumnFormat } from '../4-settle-formats/column-format.ts';
import type { Findings } from '../terms/findings.ts';
import type { JobTable } from './job-table.ts';
import { columnReader } from './read-column.ts';
import { unitOfRow } from './row-unit.ts';

/** `formats` has one for each column of own durations. */
export function readOwnDurations(
  read: Pick<JobTable, 'rows' | 'mapping' | 'fill' | 'ownDurations'>,
  formats: readonly ColumnFormat[],
  findings: Findings,
): void {
  const { rows, mapping, fill, ownDurations } = read;
  const readers = ownDurations.map((column, at) =>
    columnReader('maxDuration', { ...column, isStandard: true }, formats[at]),
  );
  for (const row of ownDurations.length > 0 ? rows : []) {
    const hasPlainDuration = (row.values.maxDuration ?? fill.maxDuration) !== undefined;
    const cells = ownDurations.flatMap(({ index, name, machine, unit }, at) => {
      const [cell, text] = [row.cells[index], cellText(row.cells[index])];
      if (isEmptyCell(cell) || saysNothing(text) || (!hasPlainDuration && saysNever(text)))
        return [];
      const rowUnit = unit
        ? undefined
        : unitOfRow(row, 'maxDuration', cell, mapping, fill, findings);
      const reading = readers[at](cell, rowUnit);
      if ('value' in reading) return [[machine, Number(reading.value)] as const];
      const message = reading.reason;
      findings.badCells.push({ row: row.number, target: 'maxDuration', column: name, message });
      return [];
    });
    if (cells.length > 0) row.durationOn = Object.fromEntries(cells);
  }
}
