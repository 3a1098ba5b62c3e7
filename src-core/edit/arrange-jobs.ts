import { nextJobKey, type JobKey, type JobRow } from '../model/job.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { unusedName } from './unused-name.ts';
import { withJobs } from './write-cells.ts';

/** Adds an empty job before the given one, or else at the end. Its key is `nextJobKey`. */
export function insertJob(input: ScenarioInput, before?: JobKey): ScenarioInput {
  const { jobs } = input;
  const id = unusedName(`Job ${jobs.length + 1}`, new Set(jobs.map((job) => job.id)));
  return withJobs(input, jobs.toSpliced(placeOf(jobs, before), 0, { key: nextJobKey(jobs), id }));
}

/** Each copy follows its original. It is unlocked, since two jobs cannot share a slot. */
export function duplicateJobs(input: ScenarioInput, keys: ReadonlySet<JobKey>): ScenarioInput {
  const ids = new Set(input.jobs.map((job) => job.id));
  let key = nextJobKey(input.jobs);
  const jobs = input.jobs.flatMap((job) => {
    if (!keys.has(job.key)) return [job];
    const copy = { ...job, key: key++, id: unusedName(job.id, ids) };
    delete copy.lockedStart;
    delete copy.lockedEnd;
    delete copy.lockedMachine;
    delete copy.finished;
    delete copy.finishedQuantity;
    delete copy.cancelled;
    ids.add(copy.id);
    return [job, copy];
  });
  return withJobs(input, jobs);
}

export function removeJobs(input: ScenarioInput, keys: ReadonlySet<JobKey>): ScenarioInput {
  return withJobs(
    input,
    input.jobs.filter((job) => !keys.has(job.key)),
  );
}

/** Gathers the jobs on one side of `target`, or at the end where there is no such job. */
export function moveJobs(
  input: ScenarioInput,
  keys: ReadonlySet<JobKey>,
  side: 'above' | 'below',
  target: JobKey,
): ScenarioInput {
  if (keys.has(target)) return input;
  const moved = input.jobs.filter((job) => keys.has(job.key));
  const others = input.jobs.filter((job) => !keys.has(job.key));
  const place = placeOf(others, target) + (side === 'below' ? 1 : 0);
  return withJobs(input, [...others.slice(0, place), ...moved, ...others.slice(place)]);
}

/** Jobs that `order` leaves out follow the rest. */
export function reorderJobs(input: ScenarioInput, order: readonly JobKey[]): ScenarioInput {
  const places = new Map(order.map((key, place) => [key, place]));
  const place = (job: JobRow): number => places.get(job.key) ?? order.length;
  return withJobs(
    input,
    input.jobs.toSorted((a, b) => place(a) - place(b)),
  );
}

function placeOf(jobs: readonly JobRow[], key: JobKey | undefined): number {
  const place = jobs.findIndex((job) => job.key === key);
  return place < 0 ? jobs.length : place;
}
