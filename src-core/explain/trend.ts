import { FORBIDDEN, type Order, type Problem } from '../model/problem.ts';
import { stepSize } from '../model/scale.ts';
import { tidy } from '../model/tidy.ts';
import { orderCost } from '../timing/best-times.ts';

/** On a finer grid than this, one step's change in cost would drown in rounding errors. */
const MOST_PROBES = 1e7;
const ROUNDING_ERROR = 1e-14;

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

/** Past this many steps a job is clear of all the others, so nothing more can change. */
function horizonOf(problem: Problem): number {
  const { size, release, due, maxDuration, changeoverTime } = problem;
  let horizon = size * changeoverTime.reduce((most, time) => Math.max(most, time), 0);
  let latest = problem.start;
  for (let job = 0; job < size; job++) {
    horizon += maxDuration[job];
    latest = Math.max(latest, release[job], due[job]);
  }
  return 2 * (horizon + latest) + 2;
}

/** The saving for each unit of time as a change begins: −∞ where it would break a lock. */
export function firstSaving(problem: Problem, order: Order, vary: Variation): number {
  return probe(problem, order, vary).saving;
}

/**
 * The least cost is convex and piecewise linear in any one time, with its corners on the grid. So
 * it follows its first slope exactly up to some step and never after, and bisection finds that step.
 */
export function trendOf(
  problem: Problem,
  order: Order,
  vary: Variation,
  { least = 0, most = Infinity }: Reach,
): Trend {
  const { stride, cost, slope, saving } = probe(problem, order, vary);
  const holdsAt = (strides: number): boolean => {
    const expected = cost + slope * strides;
    const size = Math.max(cost, Math.abs(expected));
    const tolerance = size < Number.MAX_SAFE_INTEGER ? 0 : size * strides * ROUNDING_ERROR;
    return Math.abs(orderCost(vary(strides * stride), order) - expected) <= tolerance;
  };
  const inTime = (steps: number): number => tidy(steps * stepSize(problem.timeScale), 0);

  const last = Math.floor(Math.min(most, horizonOf(problem)) / stride);
  if (holdsAt(last)) return { saving, range: most === Infinity ? Infinity : inTime(most) };
  let holds = Math.max(1, Math.floor(least / stride));
  let leap = 1;
  for (; holds + leap < last && holdsAt(holds + leap); leap *= 2) holds += leap;
  let fails = Math.min(holds + leap, last);
  while (fails - holds > 1) {
    const middle = Math.floor((holds + fails) / 2);
    if (holdsAt(middle)) holds = middle;
    else fails = middle;
  }
  return { saving, range: inTime(holds * stride) };
}

function probe(
  problem: Problem,
  order: Order,
  vary: Variation,
): { stride: number; cost: number; slope: number; saving: number } {
  const stride = Math.ceil(horizonOf(problem) / MOST_PROBES);
  const cost = orderCost(vary(0), order);
  const next = orderCost(vary(stride), order);
  const slope = next - cost;
  const isNoise = cost >= Number.MAX_SAFE_INTEGER && Math.abs(slope) <= cost * ROUNDING_ERROR;
  const rate = isNoise ? 0 : (-slope * problem.costUnit) / (stride * stepSize(problem.timeScale));
  return { stride, cost, slope, saving: next >= FORBIDDEN ? -Infinity : tidy(rate, 0) };
}
