import { difference } from '../../base/tidy.ts';
import type { Instant, PlanTime } from '../../calendar/plan-time.ts';
import { unlessRefused } from '../../format/formatter.ts';
import type { Job, Machine } from '../../model/instance.ts';
import type { Schedule } from '../../model/schedule.ts';
import { lastUnpausedEnd } from '../../model/unpaused.ts';
import { scheduleShop, toShop } from '../../solver/index.ts';
import type { PlannedJob } from '../analysis/planned-jobs.ts';
import { effectOf, type Effect } from './effect.ts';

/** Whole changes to one job, each timed again. Absent where it does not apply, and null where it is not possible. */
export interface TriedChanges {
  kind: 'tried';
  /** To a late job's end, or else later by the job's own length. `due` is an instant where there are dates. */
  laterDue?: { due: Instant | PlanTime; effect: Effect | null };
  noRelease?: Effect | null;
  noLatestEnd?: Effect | null;
  normalSpeed?: Effect | null;
  fullSpeed?: Effect | null;
}

/** `planned` is the machine's jobs in running order, in its own time. */
export function tryChanges(
  machine: Machine,
  planned: readonly PlannedJob[],
  position: number,
): TriedChanges {
  const jobs = planned.map(({ job }) => job);
  const { job, end, timeLate, timeSaved } = planned[position];
  const { workingTime } = machine;

  function timedWith(change: Partial<Job>): Schedule | null {
    const changed = { ...job, ...change };
    const mustFit = workingTime && job.noPause && !job.lock;
    if (mustFit && lastUnpausedEnd(workingTime, changed) === -Infinity) return null;
    const instance = { ...machine, jobs: jobs.with(position, changed) };
    return unlessRefused(() => scheduleShop(toShop(instance), [...jobs.keys()]));
  }
  const before = timedWith({});
  function tried(change: Partial<Job>): Effect | null {
    const after = timedWith(change);
    return before && after && effectOf([before], [after]);
  }

  const changes: TriedChanges = { kind: 'tried' };
  if (job.due !== null) {
    const time = timeLate > 0 ? end : job.due + (job.maxDuration || 1);
    const due = workingTime ? unlessRefused(() => workingTime.toInstant(time, 'end')) : time;
    if (due !== null) changes.laterDue = { due, effect: tried(dueAt(machine, job, time, due)) };
  }
  if (job.lock) return changes;

  if (job.release > machine.start) changes.noRelease = tried({ release: machine.start });
  if (job.latestEnd < Infinity) changes.noLatestEnd = tried({ latestEnd: Infinity });
  const range = difference(job.maxDuration, job.minDuration);
  if (timeSaved > 0) changes.normalSpeed = tried({ minDuration: job.maxDuration });
  if (timeSaved < range * (1 - 1e-9)) {
    const baseCost = job.baseCost + range * job.speedupCost;
    changes.fullSpeed = tried({ maxDuration: job.minDuration, baseCost });
  }
  return changes;
}

/** On hours of its own, a machine may go on working after the due date while the scenario's clock stands still. */
function dueAt(
  { workingTime, lateness }: Machine,
  job: Job,
  time: PlanTime,
  instant: Instant,
): Pick<Job, 'due' | 'dueAt'> {
  if (job.dueAt === null) return { due: time, dueAt: null };
  const scenario = workingTime?.scenario;
  if (!scenario || lateness === 'clock') return { due: time, dueAt: instant };
  const lateFrom = scenario.toInstant(scenario.toPlanTime(instant), 'start');
  return { due: workingTime.toPlanTime(lateFrom), dueAt: instant };
}
