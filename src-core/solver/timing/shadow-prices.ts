import { FORBIDDEN, type Order, type Problem } from '../problem/problem.ts';
import type { Times } from './times.ts';

/**
 * What one more unit of machine time is worth at each junction of an optimally timed order:
 * entry k lies before position k, and the last entry, 0, after the last job. These are dual values
 * of the timing LP. Where they are not unique, the middle of their range is taken.
 */
export function shadowPrices(problem: Problem, order: Order, { start, end }: Times): Float64Array {
  const count = order.length;
  // The ranges that the jobs to the left allow: for each junction, and for each job's own duration.
  const junction = { least: new Float64Array(count + 1), most: new Float64Array(count + 1) };
  const own = { least: new Float64Array(count), most: new Float64Array(count) };
  const leastSlope = (k: number): number =>
    end[k] > problem.due[order[k]]
      ? problem.tardinessCost[order[k]]
      : -problem.earlinessCost[order[k]];
  const mostSlope = (k: number): number =>
    end[k] < problem.due[order[k]]
      ? -problem.earlinessCost[order[k]]
      : problem.tardinessCost[order[k]];

  junction.most[0] = Infinity;
  let free = problem.start;
  let family = problem.initialFamily;
  for (let k = 0; k < count; k++) {
    const job = order[k];
    const duration = end[k] - start[k];
    if (
      start[k] >
      free + problem.changeoverTime[family * problem.familyCount + problem.family[job]]
    ) {
      junction.least[k] = junction.most[k] = 0;
    }
    own.least[k] = Math.max(
      junction.least[k],
      duration < problem.maxDuration[job] ? problem.speedupCost[job] : 0,
    );
    own.most[k] = Math.min(
      start[k] === problem.release[job] ? Infinity : junction.most[k],
      duration > problem.minDuration[job] ? problem.speedupCost[job] : Infinity,
    );
    junction.least[k + 1] = Math.max(0, own.least[k] - mostSlope(k));
    junction.most[k + 1] = own.most[k] - leastSlope(k);
    free = end[k];
    family = problem.family[job];
  }

  const prices = new Float64Array(count + 1);
  for (let k = count - 1; k >= 0; k--) {
    const price = middle(
      Math.max(own.least[k], prices[k + 1] + leastSlope(k)),
      Math.min(own.most[k], prices[k + 1] + mostSlope(k)),
    );
    const isHeld = start[k] === problem.release[order[k]];
    prices[k] = isHeld ? middle(junction.least[k], junction.most[k], price) : price;
  }
  return prices;
}

/** A range that a release or a lock leaves open has no middle, so its lower end stands in. */
function middle(least: number, most: number, cap = most): number {
  const top = Math.min(most, cap);
  return top < FORBIDDEN / 4 ? (least + top) / 2 : least;
}
