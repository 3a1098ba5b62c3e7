import { LIMITS } from '../../../base/limits.ts';
import { isOver } from '../../../model/job-status.ts';
import type { JobRow } from '../../../model/job.ts';
import { cellText } from '../../sheet.ts';
import type { Findings } from '../terms/findings.ts';
import { isJobField } from '../terms/targets.ts';
import { isOpenRow, type JobTable } from './job-table.ts';

/**
 * A bad cell in an order that is not planned stops nothing. A row that has slipped sideways does.
 * An order on hold keeps the cell as written, so that the check reports it once it is released.
 */
export function forgiveClosedRows(
  { rows, mapping }: Pick<JobTable, 'rows' | 'mapping'>,
  findings: Findings,
): void {
  const closed = new Map(rows.filter((row) => !isOpenRow(row)).map((row) => [row.number, row]));
  for (const { row: number, target, column } of findings.badCells) {
    const row = closed.get(number);
    // A bad cell that names its column is a duration on one machine.
    if (!row || !target || column || !isJobField(target) || isOver(row.values as JobRow)) continue;
    const text = cellText(row.cells[mapping.get(target)?.index ?? -1]);
    if (text !== '') row.values[target] ??= text.slice(0, LIMITS.textLength);
  }
  findings.badCells = findings.badCells.filter(({ row, target }) => !target || !closed.has(row));
}
