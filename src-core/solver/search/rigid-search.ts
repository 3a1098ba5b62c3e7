import type { Problem } from '../problem/problem.ts';
import { shopOf } from '../problem/shop.ts';
import type { SearchContext } from '../tasks/findings.ts';
import { recombine } from '../tasks/recombine.ts';
import type { Task } from '../tasks/task.ts';
import { bestTimes, orderCost } from '../timing/best-times.ts';
import { improveShop } from './improve-shop.ts';

/** Work for each pair of jobs. */
const MOST_EFFORT = 4e5;

/** The share of an order's cost that goes to being early. */
export function earlyShare(problem: Problem, order: Int32Array, cost: number): number {
  const { end } = bestTimes(problem, order);
  return (
    order.reduce(
      (sum, job, k) => sum + problem.earlinessCost[job] * Math.max(0, problem.due[job] - end[k]),
      0,
    ) / cost
  );
}

/**
 * Which campaigns to run hardly depends on idle time or on the last speed-up. So for `share` of the
 * work this searches a copy that never waits and has the speeds of the best plan, which is timed in
 * one pass.
 */
export function* searchRigidCopy(context: SearchContext, share: number): Task {
  const { problem, best } = context;
  const { start, end } = bestTimes(problem, best.order);
  const durations = new Float64Array(problem.size);
  best.order.forEach((job, k) => (durations[job] = end[k] - start[k]));
  const copy = {
    ...problem,
    minDuration: durations,
    maxDuration: durations,
    neverWaits: true,
    speedupCost: new Float64Array(problem.size),
  };

  const found = { order: best.order, cost: orderCost(copy, best.order), bound: 0 };
  let [done, passedOn] = [0, found.order];
  const remainingWork = (): number =>
    Math.max(
      0,
      Math.min(share * (done + context.remainingWork()), MOST_EFFORT * problem.size ** 2) - done,
    );
  for (const step of improveShop({ ...context, shop: shopOf(copy), best: found, remainingWork })) {
    const work =
      found.order === passedOn
        ? 0
        : recombine(problem, best, found.order, orderCost(problem, found.order));
    passedOn = found.order;
    done += step + work;
    yield step + work;
    if (remainingWork() === 0 || found.cost === 0) return;
  }
}
