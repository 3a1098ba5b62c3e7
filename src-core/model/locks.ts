import type { Instance, Job, PlanTime, Span } from './instance.ts';

/** Bounds the search for jobs that bridge two locks, which is a hard problem in itself. */
const BRIDGE_ATTEMPTS = 200_000;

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

const notAfter = (time: PlanTime, limit: PlanTime): boolean =>
  time <= limit + 1e-14 * Math.abs(limit);

/**
 * Finds an order that keeps every lock. Changeovers need not obey the triangle inequality, so two
 * locks too close for their own changeover may still be bridged by jobs of other families.
 */
export function findLockFrame(instance: Instance): LockFrame {
  const locks = instance.jobs
    .flatMap(({ lock }, job): Locked[] => (lock ? [{ ...lock, job }] : []))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const overlaps = findOverlaps(instance.jobs, locks);
  if (overlaps.length > 0) return { order: [], conflicts: overlaps };

  const tight = locks.flatMap((lock, place) => {
    const gap = gapBefore(instance, locks, place);
    const { time } = instance.changeover(gap.family, instance.jobs[lock.job].family);
    return notAfter(gap.from + time, lock.start) ? [] : [{ ...gap, lock, place, time }];
  });
  const bridges = findBridges(instance, tight);
  const conflicts = tight
    .slice(bridges.length, bridges.length + 1)
    .flatMap(({ lock, place, time }) => {
      const { id } = instance.jobs[lock.job];
      if (place === 0) {
        const message = `"${id}" is locked too soon after the plan start for the changeover from "${instance.initialFamily}", which takes ${time}.`;
        return [{ job: lock.job, message }];
      }
      const before = locks[place - 1].job;
      const message = `The locks of "${instance.jobs[before].id}" and "${id}" leave no room for the changeover between them, which takes ${time}.`;
      return [before, lock.job].map((job) => ({ job, message }));
    });
  const bridgeTo = new Map(bridges.map((bridge, gap) => [tight[gap].lock.job, bridge]));
  return { order: locks.flatMap(({ job }) => [...(bridgeTo.get(job) ?? []), job]), conflicts };
}

function findOverlaps(jobs: readonly Job[], locks: readonly Locked[]): LockConflict[] {
  const conflicts: LockConflict[] = [];
  let latest: Locked | undefined;
  for (const lock of locks) {
    if (latest && !notAfter(latest.end, lock.start)) {
      const message = `The locks of "${jobs[latest.job].id}" and "${jobs[lock.job].id}" overlap.`;
      conflicts.push({ job: latest.job, message }, { job: lock.job, message });
    }
    if (!latest || lock.end > latest.end) latest = lock;
  }
  return conflicts;
}

interface Gap {
  /** When the machine is free, and what it is set up for. */
  from: PlanTime;
  family: string;
}

function gapBefore(instance: Instance, locks: readonly Locked[], place: number): Gap {
  const isUnderWay = locks[place].start < instance.start;
  if (place === 0)
    return { from: isUnderWay ? -Infinity : instance.start, family: instance.initialFamily };
  const { end, job } = locks[place - 1];
  return {
    from: isUnderWay ? end : Math.max(end, instance.start),
    family: instance.jobs[job].family,
  };
}

/** Bridges the gaps in turn, by backtracking. Returns the bridges of as many as it could. */
function findBridges(instance: Instance, gaps: readonly (Gap & { lock: Locked })[]): number[][] {
  const used = new Set<number>();
  const bridges: number[][] = [];
  let most: number[][] = [];
  let attempts = 0;

  const bridgeGap = (gap: number): boolean => {
    if (gap > most.length) most = [...bridges];
    return gap === gaps.length || extend(gap, gaps[gap], []);
  };
  const extend = (gap: number, { from, family }: Gap, chain: number[]): boolean => {
    const { lock } = gaps[gap];
    if (
      notAfter(from + instance.changeover(family, instance.jobs[lock.job].family).time, lock.start)
    ) {
      bridges.push(chain);
      if (bridgeGap(gap + 1)) return true;
      bridges.pop();
      return false;
    }
    return instance.jobs.some((job, index) => {
      if (job.lock || used.has(index) || job.family === family || attempts++ > BRIDGE_ATTEMPTS)
        return false;
      const end =
        Math.max(job.release, from + instance.changeover(family, job.family).time) +
        job.minDuration;
      if (!notAfter(end, lock.start)) return false;
      used.add(index);
      const isBridged = extend(gap, { from: end, family: job.family }, [...chain, index]);
      used.delete(index);
      return isBridged;
    });
  };
  bridgeGap(0);
  return most;
}
