import { FORBIDDEN, type Order, type Problem } from '../problem/problem.ts';
import { bestTimes, orderCost } from '../timing/best-times.ts';
import { completeOrder } from './complete-order.ts';
import { insertCheapest } from './paper-insertion.ts';
import { finish } from '../tasks/task.ts';

/**
 * Completes an order so that one job gives way to nothing but the locks, where that is cheaper. A
 * search would be slow to find it, since it may have to empty a whole gap between two locks.
 */
export function completeWithFirstClaim(problem: Problem, wanted: Order, job: number): number[] {
  const plain = completeOrder(problem, wanted);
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
  const claimed = completeOrder(pinned, plain);
  return orderCost(problem, claimed) < orderCost(problem, plain) ? claimed : plain;
}
