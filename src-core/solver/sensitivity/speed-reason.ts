import type { Order, Problem } from '../problem/problem.ts';
import { lengthOnGrid } from '../problem/paper-scale.ts';
import type { ScheduledJob } from '../../model/schedule.ts';
import { difference } from '../../base/tidy.ts';
import { firstSaving } from './trend.ts';

/** What time is worth to the plan at this job's duration, before the price of speeding it up. */
export interface SpeedReason {
  /** What a unit less would save. Null at full speed. */
  gainIfFaster: number | null;
  /** What a unit more would cost: infinite where it would break a lock. Null at normal speed. */
  lossIfSlower: number | null;
}

/** Null where there was no choice: the job is locked, or cannot be sped up. */
export function speedReason(
  problem: Problem,
  order: Order,
  job: number,
  { timeSaved }: ScheduledJob,
): SpeedReason | null {
  const { lock, minDuration, maxDuration } = problem.instance.jobs[job];
  if (lock || minDuration === maxDuration) return null;

  const duration = lengthOnGrid(problem.timeScale, maxDuration - timeSaved);
  const savingTowards = (direction: number): number =>
    firstSaving(problem, order, (steps) => ({
      ...problem,
      minDuration: problem.minDuration.with(job, duration + direction * steps),
      maxDuration: problem.maxDuration.with(job, duration + direction * steps),
    }));
  const isAtFullSpeed = timeSaved >= difference(maxDuration, minDuration) * (1 - 1e-9);
  return {
    gainIfFaster: isAtFullSpeed ? null : savingTowards(-1),
    lossIfSlower: timeSaved > 0 ? 0 - savingTowards(1) : null,
  };
}
