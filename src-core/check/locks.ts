import { machinesOf, type Instance, type Job } from '../model/instance.ts';
import type { Span } from '../calendar/plan-time.ts';
import { BridgeSearch, type Readiness } from './lock-bridges.ts';
import { notAfter } from '../model/resolution.ts';

export interface LockConflict {
  /** An index into the instance's jobs. */
  job: number;
  message: string;
}

export interface LockFrame {
  /** The locked jobs in running order, with any jobs that must stand between them. */
  order: number[];
  conflicts: LockConflict[];
}

type Locked = Span & { job: number };

/** One way to run a lock: the jobs that bridge to it, then the lock. */
interface Step {
  jobs: number[];
  lock: Locked;
}

/** One for each machine. A job that bridges two locks on one of them is not free for the next. */
export function findLockFrames(instance: Instance): LockFrame[] {
  const taken = new Set<number>();
  return machinesOf(instance).map((machine) => {
    const frame = findLockFrame(machine, taken);
    for (const job of frame.order) taken.add(job);
    return frame;
  });
}

/**
 * Finds an order that keeps every lock, by backtracking. Changeovers need not obey the triangle
 * inequality, so two locks too close for their own changeover may still be bridged by jobs of
 * other families. Nothing here depends on the order in which the jobs are listed.
 */
export function findLockFrame(
  instance: Instance,
  taken: ReadonlySet<number> = new Set(),
): LockFrame {
  const { jobs } = instance;
  const locks = jobs
    .flatMap(({ lock }, job): Locked[] => (lock ? [{ ...lock, job }] : []))
    .sort(
      (a, b) => a.start - b.start || a.end - b.end || (jobs[a.job].id < jobs[b.job].id ? -1 : 1),
    );
  const overlaps = findOverlaps(instance, locks);
  if (overlaps.length > 0 || locks.length === 0) return { order: [], conflicts: overlaps };

  const bridges = new BridgeSearch(instance, taken);
  const path: Step[] = [];
  const choices = [waysOnward(instance, locks, 0, undefined, bridges)];
  let stuck = { place: 0, before: undefined as Locked | undefined, lock: locks[0] };
  while (choices.length > 0 && !bridges.hasGivenUp) {
    const place = choices.length - 1;
    const { done, value: step } = choices[place].next();
    if (done) {
      choices.pop();
      continue;
    }
    path[place] = step;
    if (place + 1 === locks.length)
      return { order: path.flatMap((taken) => taken.jobs), conflicts: [] };
    if (place >= stuck.place)
      stuck = { place: place + 1, before: step.lock, lock: locks[place + 1] };
    choices.push(waysOnward(instance, locks, place + 1, step.lock, bridges));
  }
  return { order: [], conflicts: describeTightSpot(instance, stuck.before, stuck.lock) };
}

/** Locks that take no time and share a moment may run in any order, so each is swapped into `place` in turn. */
function* waysOnward(
  instance: Instance,
  locks: Locked[],
  place: number,
  before: Locked | undefined,
  bridges: BridgeSearch,
): Generator<Step, void> {
  const { start, end } = locks[place];
  const tried = new Set<string>();
  for (let other = place; locks.at(other)?.start === start && locks[other].end === end; other++) {
    const lock = locks[other];
    const { family } = instance.jobs[lock.job];
    if (tried.has(family)) continue;
    tried.add(family);
    [locks[place], locks[other]] = [lock, locks[place]];
    for (const bridge of bridges.between(machineBefore(instance, before, lock), family, start))
      yield { jobs: [...bridge, lock.job], lock };
    [locks[place], locks[other]] = [locks[other], lock];
  }
}

function machineBefore(instance: Instance, before: Locked | undefined, lock: Locked): Readiness {
  const free = before?.end ?? -Infinity;
  return {
    free: lock.start < instance.start ? free : Math.max(free, instance.start),
    family: before ? instance.jobs[before.job].family : instance.initialFamily,
  };
}

function findOverlaps(instance: Instance, locks: readonly Locked[]): LockConflict[] {
  const { jobs } = instance;
  const conflicts: LockConflict[] = [];
  let latest: Locked | undefined;
  for (const lock of locks) {
    if (latest && !notAfter(instance, latest.end, lock.start)) {
      const message = `The locks of "${jobs[latest.job].id}" and "${jobs[lock.job].id}" overlap.`;
      conflicts.push({ job: latest.job, message }, { job: lock.job, message });
    }
    if (!latest || lock.end > latest.end) latest = lock;
  }
  return conflicts;
}

function describeTightSpot(
  instance: Instance,
  before: Locked | undefined,
  lock: Locked,
): LockConflict[] {
  const job: Job = instance.jobs[lock.job];
  const { family } = machineBefore(instance, before, lock);
  const { time } = instance.changeover(family, job.family);
  const never = `The changeover from "${family}" to "${job.family}" is marked never, and no other job was found to go between.`;
  if (!before) {
    const message =
      time === Infinity
        ? `"${job.id}" cannot keep its lock. ${never}`
        : `"${job.id}" is locked too soon after the plan start for the changeover from "${family}", which takes ${time}.`;
    return [{ job: lock.job, message }];
  }
  const both = `The locks of "${instance.jobs[before.job].id}" and "${job.id}"`;
  const message =
    time === Infinity
      ? `${both} cannot both be kept. ${never}`
      : `${both} leave no room for the changeover between them, which takes ${time}.`;
  return [before, lock].map((locked) => ({ job: locked.job, message }));
}
