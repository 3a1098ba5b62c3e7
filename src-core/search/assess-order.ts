import { paperBoundNow } from '../bounds/paper-bound.ts';
import { DuelineError } from '../errors.ts';
import type { Job } from '../model/instance.ts';
import { toMoney, type Order, type Problem } from '../model/problem.ts';
import type { Solution } from '../model/run.ts';
import type { Schedule } from '../model/schedule.ts';
import { scheduleOrder } from '../timing/schedule-order.ts';

/** Costs this close, relative to their size, differ by floating-point noise alone. */
const SAME_COST = 1e-12;
/** On a rounded grid a proof cannot be sharper than the rounding. */
const SAME_ROUNDED_COST = 1e-9;

/** Times an order that no solver is working on. `knownBound` is in money. */
export function assessOrder(problem: Problem, order: Order, knownBound = 0): Solution {
  const bound = Math.max(knownBound, boundInMoney(problem, paperBoundNow(problem)));
  return toSolution(problem, requireSchedule(problem, order), bound, 0);
}

export function requireSchedule(problem: Problem, order: Order): Schedule {
  const schedule = scheduleOrder(problem, order);
  if (!schedule)
    throw new DuelineError('bad-input', 'In this order a locked job cannot keep its time.');
  return schedule;
}

export function boundInMoney(problem: Problem, bound: number): number {
  return Math.max(problem.fixedCost, toMoney(problem, bound) - problem.roundingAllowance);
}

export function toSolution(
  problem: Problem,
  schedule: Schedule,
  lowerBound: number,
  seconds: number,
): Solution {
  // Throws where the plan runs past the calendar's last working time.
  problem.instance.workingTime?.toInstant(schedule.jobs.at(-1)?.end ?? 0, 'end');
  const { total } = schedule.cost;
  const noise = costNoise(problem, schedule);
  // On an exact grid a better plan saves a whole unit, so less than half of one is no gap.
  const tolerance = problem.timeScale.exact
    ? Math.max(total * SAME_COST, Math.min(noise, problem.costUnit / 2))
    : total * SAME_ROUNDED_COST;
  // A bound well above the cost is left as it is, for the verifier to refuse.
  const isMet =
    total - lowerBound <= tolerance && lowerBound - total <= noise + total * SAME_ROUNDED_COST;
  return {
    schedule,
    lowerBound: isMet ? total : lowerBound,
    status: isMet ? 'optimal' : 'feasible',
    seconds,
  };
}

/** How far floating point can move a cost. It grows with the size of the times, however small the cost. */
function costNoise({ instance }: Problem, { jobs }: Schedule): number {
  const reach = Math.max(Math.abs(jobs.at(0)?.start ?? 0), Math.abs(jobs.at(-1)?.end ?? 0));
  const noiseOf = (job: Job): number =>
    (job.speedupCost + job.tardinessCost + job.earlinessCost) * Math.max(reach, Math.abs(job.due));
  return 64 * Number.EPSILON * instance.jobs.reduce((sum, job) => sum + noiseOf(job), 0);
}
