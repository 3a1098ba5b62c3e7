import { isOpen } from '../../../model/job-status.ts';
import type { JobRow } from '../../../model/job.ts';
import { STATUS_FIELDS } from '../terms/targets.ts';
import { cellOf, type CellName, type CellValue } from './job-cells.ts';
import { markOf, type Marks } from './last-import.ts';

export type Side = 'file' | 'mine';

export interface CellChange {
  name: CellName;
  mine: CellValue;
  file: CellValue;
  /** The planner and the file have each changed it, or it cannot be told who has. */
  isDisputed: boolean;
}

const FLAGS: readonly CellName[] = Object.values(STATUS_FIELDS);

/** Where a job differs from its row, leaving out what only the planner has changed. */
export function compareCells(
  mine: JobRow,
  filed: JobRow,
  names: readonly CellName[],
  marks: Marks | undefined,
): CellChange[] {
  const changes = names.flatMap((name): CellChange[] => {
    const [own, file] = [cellOf(mine, name), cellOf(filed, name)];
    if (own === file) return [];
    const change = (isDisputed: boolean): CellChange[] => [{ name, mine: own, file, isDisputed }];
    // With no earlier file to go by, only an empty cell over a full one is in doubt.
    if (!marks) return change(file === undefined);
    const before = marks(name) ?? markOf(undefined);
    if (markOf(own) === before) return change(false);
    return markOf(file) === before ? [] : change(true);
  });
  const isListedStill =
    mine.finished === true && isOpen(filed) && !changes.some(({ name }) => name === 'finished');
  return isListedStill
    ? [...changes, { name: 'finished', mine: true, file: undefined, isDisputed: true }]
    : changes;
}

/** What was typed stays. Whether an order is still to be made is for the file to say. */
export function usualSide(change: CellChange, isOldNews: boolean): Side {
  return !change.isDisputed || (FLAGS.includes(change.name) && !isOldNews) ? 'file' : 'mine';
}
