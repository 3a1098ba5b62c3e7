import { paperBoundNow } from '../bounds/paper-bound.ts';
import { DuelineError } from '../../base/errors.ts';
import { toMoney, type Order, type Problem } from '../problem/problem.ts';
import type { Method, Solution } from '../../model/run.ts';
import { stepSize } from '../problem/paper-scale.ts';
import type { Schedule } from '../../model/schedule.ts';
import { total } from '../../base/tidy.ts';
import { orderCost } from '../timing/best-times.ts';
import { scheduleOrder, scheduleTimes } from '../timing/schedule-order.ts';
import { isProven, type Findings } from '../tasks/findings.ts';
import { findObstacle, obstacleWords } from './obstacle.ts';

/** On a rounded grid, costs that differ by this share of what a plan can change are the same. */
const SAME_ROUNDED_COST = 1e-9;
/** A proof says nothing where the grid's rounding adds up to this share of a typical job. */
const COARSEST_ROUNDING = 1e-3;

/**
 * Times an order that no solver is working on. `knownBounds` are in money, and may come from a file,
 * so one that this very order disproves is left out.
 */
export function assessOrder(
  problem: Problem,
  order: Order,
  knownBounds: readonly number[] = [],
  schedule = requireSchedule(problem, order),
): Solution {
  const found = { cost: orderCost(problem, order), bound: paperBoundNow(problem) };
  const ceiling = schedule.cost.total + costNoise(problem, schedule);
  const credible = knownBounds.filter((bound) => bound <= ceiling);
  const lowerBound = Math.max(boundInMoney(problem, found.bound), ...credible);
  return toSolution(problem, schedule, lowerBound, 0, isProven(found));
}

/** What a method ended with. Throws a `bad-input` error where it found no possible order. */
export function solutionOf(
  problem: Problem,
  best: Findings,
  method: Method,
  seconds: number,
): Solution {
  const { order, times, cost, bound } = best;
  if (cost >= problem.breachCost)
    throw new DuelineError('bad-input', noPlanWords(problem, best, method));
  const schedule = times ? scheduleTimes(problem, order, times) : requireSchedule(problem, order);
  return toSolution(problem, schedule, boundInMoney(problem, bound), seconds, isProven(best));
}

export function requireSchedule(problem: Problem, order: Order): Schedule {
  const schedule = scheduleOrder(problem, order);
  if (schedule) return schedule;
  const obstacle = obstacleWords(findObstacle(problem.instance, order));
  throw new DuelineError('bad-input', `In this order ${obstacle}.`);
}

export function boundInMoney(problem: Problem, bound: number): number {
  return Math.max(problem.fixedCost, toMoney(problem, bound) - problem.roundingAllowance);
}

/** `isProvenOnGrid` says that the bound has met the cost in the problem's own units. */
export function toSolution(
  problem: Problem,
  schedule: Schedule,
  lowerBound: number,
  seconds: number,
  isProvenOnGrid = false,
): Solution {
  // Throws where the plan runs past the calendar's last working time.
  problem.instance.workingTime?.toInstant(schedule.jobs.at(-1)?.end ?? 0, 'end');
  const cost = schedule.cost.total;
  const gap = cost - lowerBound;
  const noise = costNoise(problem, schedule);
  // A bound well above the cost is left as it is, for the verifier to refuse.
  if (gap < -noise) return { schedule, lowerBound, status: 'feasible', seconds };

  const sameCost = problem.isExact ? 0 : SAME_ROUNDED_COST * (cost - problem.fixedCost);
  const isMet = gap <= (isProvenOnGrid && isFineEnough(problem) ? noise : sameCost);
  return {
    schedule,
    lowerBound: isMet ? cost : lowerBound,
    status: isMet ? 'optimal' : 'feasible',
    seconds,
  };
}

function noPlanWords(problem: Problem, { order, bound }: Findings, method: Method): string {
  const obstacle = obstacleWords(findObstacle(problem.instance, order));
  if (bound >= problem.breachCost)
    return `It is proven that no plan is possible. In the nearest one, ${obstacle}.`;
  if (method === 'best')
    return `No possible plan was found in the time, though one may exist. In the nearest one, ${obstacle}.`;
  return `In this method’s order ${obstacle}. The best method may find a way round.`;
}

/** Only a job that waits for a date absurdly far away makes a grid that is not. */
function isFineEnough({ timeScale, maxDuration, size }: Problem): boolean {
  return timeScale.exact || size <= COARSEST_ROUNDING * maxDuration.toSorted()[(3 * size) >> 2];
}

/** How far the grid, the resolution and floating point together can move a plan's cost. */
function costNoise(problem: Problem, { jobs, cost }: Schedule): number {
  const { instance, timeScale, size } = problem;
  const reach = Math.max(Math.abs(jobs.at(0)?.start ?? 0), Math.abs(jobs.at(-1)?.end ?? 0));
  const rounding = instance.resolution + (timeScale.exact ? 0 : stepSize(timeScale));
  const rates = total(
    instance.jobs.map((job) => job.speedupCost + job.tardinessCost + job.earlinessCost),
  );
  return (
    rates * ((size + 4) * rounding + 256 * Number.EPSILON * reach) +
    SAME_ROUNDED_COST * (cost.total - problem.fixedCost) +
    16 * Number.EPSILON * cost.total
  );
}
