import type { Instance, Job } from '../model/instance.ts';
import type { Problem } from '../model/problem.ts';
import type { Schedule } from '../model/schedule.ts';
import { scheduleOrder } from '../timing/schedule-order.ts';
import { machineAtStart, runNext } from './machine-state.ts';

export type MoveResult =
  | { schedule: Schedule }
  /** The locked job that stands in the way. */
  | { schedule: null; lockedJob: Job };

export function moved(order: readonly number[], from: number, to: number): number[] {
  return order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
}

/** Takes the job at one position to another, and finds the best times for the whole plan again. */
export function moveJob(
  problem: Problem,
  order: readonly number[],
  from: number,
  to: number,
): MoveResult {
  const { instance } = problem;
  const job = instance.jobs[order[from]];
  if (job.lock && from !== to) return { schedule: null, lockedJob: job };
  const next = moved(order, from, to);
  const schedule = scheduleOrder(problem, next);
  return schedule ? { schedule } : { schedule, lockedJob: firstBrokenLock(instance, next) ?? job };
}

function firstBrokenLock(instance: Instance, order: readonly number[]): Job | undefined {
  let machine = machineAtStart(instance);
  for (const index of order) {
    const job = instance.jobs[index];
    const step = runNext(instance, machine, job, job.minDuration);
    if (step.breaksLock) return job;
    machine = step;
  }
  return undefined;
}
