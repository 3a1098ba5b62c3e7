import { DuelineError } from '../../base/errors.ts';
import { total } from '../../base/tidy.ts';
import type { Method, Solution } from '../../model/run.ts';
import type { Schedule } from '../../model/schedule.ts';
import { joinSchedules } from '../../model/shop-schedule.ts';
import { stepSize } from '../problem/paper-scale.ts';
import { toMoney, type Order, type Units } from '../problem/problem.ts';
import type { Shop } from '../problem/shop.ts';
import { largest } from '../problem/time-grid.ts';
import { isProven, splitBound, type Findings } from '../tasks/findings.ts';
import { finish } from '../tasks/task.ts';
import { shopCost } from '../timing/best-times.ts';
import { scheduleShop, scheduleTimes } from '../timing/schedule-order.ts';
import { addQuickBound } from './methods.ts';
import { noPlanWords } from './no-plan-words.ts';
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
  shop: Shop,
  order: Order,
  knownBounds: readonly number[] = [],
  schedule = requireSchedule(shop, order),
): Solution {
  const found = { order: Int32Array.from(order), cost: shopCost(shop, order), bound: 0 };
  finish(addQuickBound(shop, found));
  return judge(shop, schedule, found, 0, knownBounds);
}

/** What a method ended with. Throws a `bad-input` error where it found no possible order. */
export function solutionOf(
  shop: Shop,
  best: Findings,
  method: Method,
  seconds: number,
  knownBounds: readonly number[] = [],
): Solution {
  const { order, times, cost } = best;
  if (cost >= shop.breachCost) throw new DuelineError('bad-input', noPlanWords(shop, best, method));
  const schedule = times
    ? joinSchedules(shop.instance, [scheduleTimes(shop.machines[0], order, times)])
    : requireSchedule(shop, order);
  return judge(shop, schedule, best, seconds, knownBounds);
}

export function requireSchedule(shop: Shop, order: Order): Schedule {
  const schedule = scheduleShop(shop, order);
  if (schedule) return schedule;
  const obstacle = obstacleWords(findObstacle(shop.instance, order));
  throw new DuelineError('bad-input', `In this order ${obstacle}.`);
}

/** The real cost of the findings, and their bound on it. */
export function findingsInMoney(
  shop: Shop,
  findings: Findings,
): { cost: number; lowerBound: number } {
  const cost = toMoney(
    shop,
    shop.lateJobCost > 0 ? findings.cost % shop.lateJobCost : findings.cost,
  );
  return { cost, lowerBound: Math.min(cost, boundInMoney(shop, splitBound(shop, findings).cost)) };
}

export function boundInMoney(units: Units, bound: number): number {
  return Math.max(units.fixedCost, toMoney(units, bound) - units.roundingAllowance);
}

function judge(
  shop: Shop,
  schedule: Schedule,
  found: Findings,
  seconds: number,
  knownBounds: readonly number[] = [],
): Solution {
  const bounds = splitBound(shop, found);
  const ceiling = schedule.cost.total + costNoise(shop, schedule);
  const lowerBound = Math.max(
    boundInMoney(shop, bounds.cost),
    ...knownBounds.filter((bound) => bound <= ceiling),
  );
  const solution = toSolution(shop, schedule, lowerBound, seconds, isProven(found));
  if (shop.lateJobCost === 0) return solution;

  const locked = new Set(shop.instance.jobs.flatMap(({ key, lock }) => (lock ? key : [])));
  const late = schedule.jobs.filter(({ timeLate }) => timeLate > 0);
  const fewestLate = bounds.lateJobs + late.filter(({ key }) => locked.has(key)).length;
  return {
    ...solution,
    fewestLate,
    status: fewestLate === late.length ? solution.status : 'feasible',
  };
}

/** `isProvenOnGrid` says that the bound has met the cost in the problem's own units. */
export function toSolution(
  shop: Shop,
  schedule: Schedule,
  lowerBound: number,
  seconds: number,
  isProvenOnGrid = false,
): Solution {
  // Throws where the plan runs past the calendar's last working time.
  shop.instance.workingTime?.toInstant(
    schedule.jobs.reduce((last, { end }) => Math.max(last, end), 0),
    'end',
  );
  const cost = schedule.cost.total;
  const gap = cost - lowerBound;
  const noise = costNoise(shop, schedule);
  // A bound well above the cost is left as it is, for the verifier to refuse.
  if (gap < -noise) return { schedule, lowerBound, status: 'feasible', seconds };

  const sameCost = shop.isExact ? 0 : SAME_ROUNDED_COST * (cost - shop.fixedCost);
  const isMet = gap <= (isProvenOnGrid && isFineEnough(shop) ? noise : sameCost);
  return {
    schedule,
    lowerBound: isMet ? cost : lowerBound,
    status: isMet ? 'optimal' : 'feasible',
    seconds,
  };
}

/** Only a job that waits for a date absurdly far away makes a grid that is not. */
function isFineEnough({ timeScale, machines, size }: Shop): boolean {
  return (
    timeScale.exact ||
    size <= COARSEST_ROUNDING * machines[0].maxDuration.toSorted()[(3 * size) >> 2]
  );
}

/** How far the grid, the resolution and floating point together can move a plan's cost. */
function costNoise(shop: Shop, { jobs, cost }: Schedule): number {
  const { instance, timeScale, size } = shop;
  const reach = largest(jobs.flatMap(({ start, end }) => [start, end]));
  const rounding = instance.resolution + (timeScale.exact ? 0 : stepSize(timeScale));
  const rates = largest(
    shop.machines.map((problem) =>
      total(
        problem.instance.jobs.map((job) => job.speedupCost + job.tardinessCost + job.earlinessCost),
      ),
    ),
  );
  return (
    rates * ((size + 8) * rounding + 256 * Number.EPSILON * reach) +
    SAME_ROUNDED_COST * (cost.total - shop.fixedCost) +
    // The goal's costs take some of the precision.
    16 * Number.EPSILON * (cost.total + size * size * shop.lateJobCost * shop.costUnit)
  );
}
