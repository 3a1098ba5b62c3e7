import { difference } from '../base/tidy.ts';
import type { Span } from '../calendar/plan-time.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import type { Job } from '../model/instance.ts';
import type { CellReader } from './cell-reader.ts';

/** `job` and `cells` are in the working time of the machine that runs it. */
export function readLock(
  cells: CellReader,
  job: Job,
  workingTime: WorkingTime | null,
): Span | null {
  if (!cells.has('lockedStart')) {
    if (cells.has('lockedEnd')) cells.reject('lockedStart', 'A locked end needs a locked start.');
    return null;
  }
  const start = cells.time('lockedStart');
  const end = cells.time('lockedEnd', difference(start, -job.maxDuration));
  const duration = difference(end, start);
  // Dates are written to the millisecond, so each end of a lock taken from a plan may be off by one.
  const slack = (workingTime ? 2 / workingTime.unitLength : 0) + 1e-12 * Math.abs(end);

  if (cells.has('release') && start < cells.time('release') - slack) {
    cells.reject('lockedStart', 'The job is locked to start before its release.');
  }
  if (duration < 0) {
    cells.reject('lockedEnd', 'The lock ends before it starts.');
  } else if (duration < job.minDuration - slack) {
    cells.reject(
      'lockedEnd',
      `The lock lasts ${duration}, but the job needs at least ${job.minDuration}.`,
    );
  } else if (duration > job.maxDuration + slack) {
    cells.reject(
      'lockedEnd',
      `The lock lasts ${duration}, but the job takes at most ${job.maxDuration}.`,
    );
  }
  if (end > job.latestEnd + slack)
    cells.reject('latestEnd', 'The job is locked to end after its latest end.');
  if (workingTime && job.noPause && start >= 0 && end > start + 2 * slack) {
    const [from, to] = [
      workingTime.toInstant(start + slack, 'start'),
      workingTime.toInstant(end - slack, 'end'),
    ];
    if (workingTime.breaks(from, to).length > 0)
      cells.reject('lockedStart', 'The job cannot pause, but the work pauses during its lock.');
  }
  return { start, end };
}

export function withLock(job: Job, lock: Span | null): Job {
  return lock ? { ...job, lock, release: Math.min(lock.start, job.release) } : job;
}
