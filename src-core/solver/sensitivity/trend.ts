import { FORBIDDEN, type Order, type Problem } from '../problem/problem.ts';
import { stepSize } from '../problem/paper-scale.ts';
import { tidy } from '../../base/tidy.ts';
import { meanDuration } from '../problem/cost-scale.ts';
import { timeOffDue } from '../timing/end-cost.ts';
import { bestTimes } from '../timing/best-times.ts';

/** On a rounded grid, a range is found to this share of its length. */
const RANGE_PRECISION = 1e-7;

/** How the least cost of an order responds as one number of its input moves. */
export interface Trend {
  /** The money saved by each unit of time. Negative where the change costs money. */
  saving: number;
  /** For how much time that rate holds. Infinite where it never changes. */
  range: number;
}

/** The problem with one number moved by this many steps of its grid. */
export type Variation = (steps: number) => Problem;

/** In steps: how far the first rate is known to hold, and how far the number can move at all. */
interface Reach {
  least?: number;
  most?: number;
}

/** The saving for each unit of time as a change begins: −∞ where it would break a lock. */
export function firstSaving(problem: Problem, order: Order, vary: Variation): number {
  return savingOf(problem, changesFrom(problem, order, vary)(1).change);
}

/**
 * The least cost is convex and piecewise linear in any one time, with its corners on the grid. So
 * it follows its first slope exactly up to some step and never after, and bisection finds that step.
 * Under rules it may come back to that slope, and the range is then that of some later corner.
 */
export function trendOf(
  problem: Problem,
  order: Order,
  vary: Variation,
  { least = 0, most = Infinity }: Reach,
): Trend {
  const changeAt = changesFrom(problem, order, vary);
  const slope = changeAt(1).change;
  const saving = savingOf(problem, slope);
  const holdsAt = (steps: number): boolean => {
    const { change, error } = changeAt(steps);
    return Math.abs(change - slope * steps) <= error;
  };
  const blur = blurOf(problem);
  const inTime = (steps: number): number => tidy(steps * stepSize(problem.timeScale), 0);

  const last = Math.max(1, Math.min(most, horizonOf(problem)) - blur);
  if (holdsAt(last)) return { saving, range: most === Infinity ? Infinity : inTime(most) };
  let holds = Math.max(1, least - 2 * blur);
  let leap = Math.ceil(meanDuration(problem) / 64);
  for (; holds + leap < last && holdsAt(holds + leap); leap *= 2) holds += leap;
  let fails = Math.min(holds + leap, last);
  while (fails - holds > (problem.timeScale.exact ? 1 : 1 + RANGE_PRECISION * holds)) {
    const middle = Math.floor((holds + fails) / 2);
    if (holdsAt(middle)) holds = middle;
    else fails = middle;
  }
  return { saving, range: inTime(blur + holds) };
}

/** Past this many steps a job is clear of all the others, so nothing more can change. */
function horizonOf(problem: Problem): number {
  const { size, release, due, maxDuration, changeoverTime } = problem;
  let horizon = size * changeoverTime.reduce((most, time) => Math.max(most, time), 0);
  let latest = problem.start;
  for (let job = 0; job < size; job++) {
    horizon += maxDuration[job];
    latest = Math.max(latest, release[job], due[job]);
  }
  return Math.min(2 * (horizon + latest) + 2, 2 ** 52);
}

/** The first steps, in which rounding may still part two times that count as the same. */
function blurOf({ instance, timeScale, size }: Problem): number {
  const rounding = timeScale.exact ? 0 : 2 * size + 64;
  return Math.floor((3 * instance.resolution) / stepSize(timeScale)) + rounding;
}

function savingOf(problem: Problem, slope: number): number {
  if (slope >= FORBIDDEN / 2) return -Infinity;
  return tidy((-slope * problem.costUnit) / stepSize(problem.timeScale), 0);
}

/** Times are subtracted before they are priced, so a huge cost that does not change hides no small one. */
function changesFrom(
  problem: Problem,
  order: Order,
  vary: Variation,
): (steps: number) => { change: number; error: number } {
  const blur = blurOf(problem);
  const rates = Array.from(order).flatMap((job) => [
    problem.speedupCost[job],
    problem.tardinessCost[job],
    problem.earlinessCost[job],
    problem.rules?.missCost[job] ?? 0,
    FORBIDDEN,
  ]);
  const before = pricedAmounts(vary(blur), order);
  return (steps) => {
    let change = 0;
    let size = 0;
    pricedAmounts(vary(blur + steps), order).forEach((amount, index) => {
      const part = rates[index] * (amount - before[index]);
      change += part;
      size += Math.abs(part);
    });
    const error = size < Number.MAX_SAFE_INTEGER ? 0 : 1e-13 * Math.min(size, FORBIDDEN);
    return { change: Math.abs(change) <= error ? 0 : change, error };
  };
}

/** For each position: the time saved, late and early, whether it is late, and the time past its latest end. */
function pricedAmounts(problem: Problem, order: Order): Float64Array {
  const { start, end } = bestTimes(problem, order);
  const amounts = new Float64Array(5 * order.length);
  for (let k = 0; k < order.length; k++) {
    const job = order[k];
    const offDue = timeOffDue(problem, job, end[k]);
    const breach = Math.max(0, end[k] - (problem.rules?.latestEnd[job] ?? Infinity));
    const saved = problem.maxDuration[job] - (end[k] - start[k]);
    amounts.set(
      [saved, Math.max(0, offDue), Math.max(0, -offDue), offDue > 0 ? 1 : 0, breach],
      5 * k,
    );
  }
  return amounts;
}
