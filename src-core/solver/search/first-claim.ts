import { FORBIDDEN, type Order, type Problem } from '../problem/problem.ts';
import { bestTimes, orderCost } from '../timing/best-times.ts';
import { joinOrders, splitOrder } from '../../model/order.ts';
import type { Shop } from '../problem/shop.ts';
import { aroundLocks, completeShopOrder } from './complete-order.ts';
import { insertCheapest } from './paper-insertion.ts';
import { finish } from '../tasks/task.ts';

/**
 * Completes an order so that one job gives way to nothing but the locks, where that is cheaper. A
 * search would be slow to find it, since it may have to empty a whole gap between two locks.
 */
export function completeWithFirstClaim(shop: Shop, wanted: Order, job: number): number[] {
  const orders = splitOrder(completeShopOrder(shop, wanted), shop.machines.length);
  return joinOrders(
    orders.map((jobs, m) => (jobs.includes(job) ? claimOn(shop.machines[m], jobs, job) : jobs)),
  );
}

function claimOn(problem: Problem, plain: number[], job: number): number[] {
  if (problem.lockFrame.includes(job)) return plain;

  const lockFrame = [...problem.lockFrame];
  finish(insertCheapest(problem, lockFrame, [job]));
  const end = bestTimes(problem, lockFrame).end[lockFrame.indexOf(job)];
  const pinned: Problem = {
    ...problem,
    lockFrame,
    due: problem.due.with(job, Math.max(problem.due[job], end)),
    tardinessCost: problem.tardinessCost.with(job, FORBIDDEN),
  };
  const claimed = aroundLocks(pinned, plain);
  return orderCost(problem, claimed) < orderCost(problem, plain) ? claimed : plain;
}
