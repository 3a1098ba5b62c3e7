import { splitOrder } from '../../model/order.ts';
import { FORBIDDEN, type Order, type Problem } from '../problem/problem.ts';
import type { Shop } from '../problem/shop.ts';
import { convexTimes } from './convex-times.ts';
import { endCost } from './end-cost.ts';
import { lineTimes } from './line-times.ts';
import { isOnePass, passTimes } from './pass-times.ts';
import type { Times } from './times.ts';

/** The cheapest times for an order on one machine, by the quickest way that suits the problem. */
export function bestTimes(problem: Problem, order: Order): Times {
  if (problem.neverWaits) return passTimes(problem, order);
  if (!problem.rules) return convexTimes(problem, order);
  const isRigid = problem.minDuration.every((least, job) => least === problem.maxDuration[job]);
  return (isRigid && isOnePass(problem) ? passTimes : lineTimes)(problem, order);
}

/** In the problem's cost units; at least `FORBIDDEN` where a lock is broken. */
export function costOfTimes(problem: Problem, order: Order, { start, end }: Times): number {
  let cost = 0;
  let family = problem.initialFamily;
  for (let position = 0; position < order.length; position++) {
    const job = order[position];
    cost +=
      problem.changeoverCost[family * problem.familyCount + problem.family[job]] +
      problem.speedupCost[job] * (problem.maxDuration[job] - (end[position] - start[position])) +
      endCost(problem, job, end[position]);
    family = problem.family[job];
  }
  return cost;
}

export function orderCost(problem: Problem, order: Order): number {
  return costOfTimes(problem, order, bestTimes(problem, order));
}

export function keepsLocks(problem: Problem, order: Order): boolean {
  return (
    problem.lockFrame.length === 0 ||
    costOfTimes(problem, order, passTimes(problem, order)) < FORBIDDEN
  );
}

/** The cost of an order over all machines. */
export function shopCost({ machines }: Shop, order: Order): number {
  return splitOrder(order, machines.length).reduce(
    (cost, jobs, machine) => cost + orderCost(machines[machine], jobs),
    0,
  );
}
