import { total } from '../../base/tidy.ts';
import { noiseOf } from '../../model/resolution.ts';
import type { Draft, DraftJob } from './draft.ts';
import { findScale, lengthOnGrid, pointOnGrid, stepSize, type Scale } from './paper-scale.ts';

/**
 * The grid must hold the times of good plans, so a placeholder does not coarsen it: a due date
 * that no job waits for, or a changeover longer than all else together.
 */
export function findTimeScale(drafts: readonly Draft[], changeoverTimes: readonly number[]): Scale {
  const points = new Set<number>();
  const lengths = new Set(changeoverTimes);
  let extent = 0;
  for (const { machine, jobs, start, needsTimeline } of drafts) {
    const { workingTime, resolution } = machine;
    let furthest = Math.abs(start);
    points.add(start);
    for (const job of jobs) {
      const { release, due, lock, earlinessCost, latestEnd } = job;
      const isDueInPlay = lock !== null || earlinessCost > 0 || due < release;
      furthest = Math.max(furthest, Math.abs(release), isDueInPlay ? Math.abs(due) : 0);
      points.add(release).add(due).add(job.lateFrom).add(job.earlyUntil);
      if (latestEnd < Infinity) points.add(latestEnd);
      if (lock) lengths.add(resolution);
      else lengths.add(job.minDuration).add(job.maxDuration);
    }
    if (workingTime && needsTimeline) {
      points.add(0);
      lengths.add(workingTime.grain / workingTime.unitLength);
    }
    extent = Math.max(extent, 2 * furthest + total(jobs.map((job) => job.maxDuration)));
  }
  const reach =
    extent + drafts[0].jobs.length * Math.min(largest(changeoverTimes), extent || Infinity);
  return findScale({ points: [...points], lengths: [...lengths], reach });
}

/** How many steps past a limit an end may lie, and count as the same time. */
export function graceOf(scale: Scale, resolution: number): number {
  return Math.floor(resolution / stepSize(scale) + 1e-9) + (scale.exact ? 0 : 4);
}

export function largest(values: Iterable<number>): number {
  let most = 0;
  for (const value of values) most = Math.max(most, Math.abs(value));
  return most;
}

export type GridTimes = Pick<DraftJob, 'release' | 'due' | 'minDuration' | 'maxDuration'>;

export function timesOnGrid(scale: Scale, resolution: number, job: DraftJob): GridTimes {
  const [release, due] = [pointOnGrid(scale, job.release), pointOnGrid(scale, job.due)];
  if (!job.lock) {
    const minDuration = lengthOnGrid(scale, job.minDuration);
    return {
      release,
      due,
      minDuration,
      maxDuration: lengthOnGrid(scale, job.maxDuration, Math.ceil),
    };
  }
  // The job before may end at what counts as the same time as the lock's start.
  const grace = scale.exact
    ? lengthOnGrid(scale, resolution)
    : lengthOnGrid(scale, resolution + noiseOf(job.release), Math.ceil) + 1;
  const duration = Math.max(0, due - release - grace);
  const end = Math.max(due, release + grace);
  return {
    release: Math.max(release, due - duration),
    due: end,
    minDuration: duration,
    maxDuration: duration,
  };
}
