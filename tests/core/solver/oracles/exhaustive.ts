import type { Problem } from '../../../../src-core/solver/problem/problem.ts';
import { Random } from '../../../../src-core/base/random.ts';
import { completeOrder } from '../../../../src-core/solver/search/complete-order.ts';
import type { SearchContext } from '../../../../src-core/solver/tasks/findings.ts';
import { orderCost } from '../../../../src-core/solver/timing/best-times.ts';
import { listedOrder, permutations } from '../scenarios.ts';

/** The least cost of all orders, in the problem's units. */
export function exhaustiveCost(problem: Problem, jobs = listedOrder(problem.size)) {
  let least = Infinity;
  for (const order of permutations(jobs)) least = Math.min(least, orderCost(problem, order));
  return least;
}

/** A search that has nothing but the listed order so far. */
export function freshContext(problem: Problem): SearchContext {
  const order = Int32Array.from(completeOrder(problem, listedOrder(problem.size)));
  return {
    problem,
    best: { order, cost: orderCost(problem, order), bound: 0 },
    random: new Random(1),
    remainingWork: () => 2e8,
  };
}
