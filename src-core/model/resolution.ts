import type { Instance, Job } from './instance.ts';
import type { PlanTime } from '../calendar/plan-time.ts';
import type { Changeovers } from './scenario.ts';

/** What adding up many times can lose in floating point, as a share of their size. */
const NOISE = 2e-14;

/**
 * Durations are held as given, and dates to the millisecond. So where some duration is not a whole
 * number of milliseconds, a date written from a plan, such as a lock, misses its time by up to one.
 */
export function findResolution(
  jobs: readonly Job[],
  { rules, defaultTime }: Changeovers,
  millisecondsInUnit: number,
): number {
  const isWhole = (length: number | string): boolean => {
    const milliseconds = typeof length === 'number' ? length * millisecondsInUnit : 0;
    return Math.abs(milliseconds - Math.round(milliseconds)) <= noiseOf(milliseconds);
  };
  const areAllWhole =
    jobs.every((job) => isWhole(job.minDuration) && isWhole(job.maxDuration)) &&
    rules.every(({ time }) => isWhole(time)) &&
    isWhole(defaultTime);
  return areAllWhole ? 0 : 1 / millisecondsInUnit;
}

export function noiseOf(time: PlanTime): number {
  return NOISE * Math.abs(time);
}

/** Two times near `time` that are no further apart than this are the same time. */
export function toleranceAt({ resolution }: Pick<Instance, 'resolution'>, time: PlanTime): number {
  return resolution + noiseOf(time);
}

export function notAfter(instance: Instance, time: PlanTime, limit: PlanTime): boolean {
  return time <= limit + toleranceAt(instance, limit);
}

export function coincide(instance: Instance, time: PlanTime, other: PlanTime): boolean {
  return Math.abs(time - other) <= toleranceAt(instance, other);
}
