import { DuelineError } from '../base/errors.ts';
import type { Cell, JobField, JobKey, JobRow } from '../model/job.ts';
import { LIMITS } from '../base/limits.ts';
import { ownCell } from '../model/own-columns.ts';
import { withDurationOn, type OwnDuration } from '../model/own-durations.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { unusedName } from './unused-name.ts';

/** An undefined value empties its cell. Of `details` and `durationOn`, only the named cells change, and empty text empties a detail. */
export type RowChange = Partial<Record<JobField, Cell>> &
  Pick<JobRow, 'details'> & { durationOn?: Record<string, OwnDuration> };

/**
 * Changes the jobs with these keys, and appends one for each key that is new. Untouched rows, and
 * an untouched input, stay the same objects: the grid and the undo history rely on that.
 */
export function writeCells(
  input: ScenarioInput,
  changes: ReadonlyMap<JobKey, RowChange>,
): ScenarioInput {
  const pending = new Map(changes);
  const jobs = input.jobs.map((job) => {
    const change = pending.get(job.key);
    pending.delete(job.key);
    return change ? changeRow(job, change) : job;
  });

  const ids = new Set(pending.size > 0 ? jobs.map((job) => job.id) : []);
  for (const [key, change] of pending) {
    const blank = { key, id: '' };
    const job = changeRow(blank, change);
    if (job === blank) continue;
    job.id ||= unusedName(`Job ${jobs.length + 1}`, ids);
    ids.add(job.id);
    jobs.push(job);
  }
  return withJobs(input, jobs);
}

export function withJobs(input: ScenarioInput, jobs: JobRow[]): ScenarioInput {
  if (jobs.length > LIMITS.jobs) {
    const message = `That would make ${jobs.length} jobs, and a scenario holds ${LIMITS.jobs}. Nothing was changed.`;
    throw new DuelineError('bad-input', message);
  }
  const isSame =
    jobs.length === input.jobs.length && jobs.every((job, index) => job === input.jobs[index]);
  return isSame ? input : { ...input, jobs };
}

export function changeRow(row: JobRow, { durationOn = {}, ...change }: RowChange): JobRow {
  const job = Object.entries(durationOn).reduce(
    (each, [machine, cell]) => withDurationOn(each, machine, cell),
    row,
  );
  const cells: Record<string, unknown> = { ...job };
  const differences = Object.entries({ ...change, details: changedDetails(job, change) })
    .map(([field, cell]) => [field, field === 'id' ? (cell ?? '') : cell] as const)
    .filter(([field, cell]) => cells[field] !== cell);
  if (differences.length === 0) return job;
  const entries = Object.entries({ ...cells, ...Object.fromEntries(differences) });
  return Object.fromEntries(entries.filter(([, cell]) => cell !== undefined)) as JobRow;
}

function changedDetails(job: JobRow, { details = {} }: RowChange): JobRow['details'] {
  if (Object.entries(details).every(([name, text]) => ownCell(job, { name }) === text))
    return job.details;
  const cells = Object.entries({ ...job.details, ...details }).filter(([, text]) => text !== '');
  return cells.length > 0 ? Object.fromEntries(cells) : undefined;
}
