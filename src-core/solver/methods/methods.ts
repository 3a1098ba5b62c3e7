import type { SolveSettings, WeightRule } from '../../model/run.ts';
import { mooreHodgson } from '../bounds/moore-hodgson.ts';
import { paperBound } from '../bounds/paper-bound.ts';
import { withoutGoal } from '../problem/late-count.ts';
import { plainProblem, type Shop } from '../problem/shop.ts';
import { completeShopOrder } from '../search/complete-order.ts';
import { insertCheapest, insertionQueue } from '../search/paper-insertion.ts';
import { insertOnMachines } from '../search/shop-insertion.ts';
import { offerBound, type Findings, type ShopContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { bestTimes, costOfTimes, shopCost } from '../timing/best-times.ts';
import { paperTimes } from '../timing/paper-timing.ts';
import { bestMethod } from './best-method.ts';

/** How often `paper` turns its unfinished order into a whole one, for Stop to keep. */
const WORK_BETWEEN_DRAFTS = 5e8;

export function laneCount({ method, threads }: SolveSettings): number {
  return method === 'best' ? threads : 1;
}

/** One thread's share of a method. It reads and improves the context's `best` as it goes. */
export function methodTask(context: ShopContext, settings: SolveSettings, lane: number): Task {
  switch (settings.method) {
    case 'given':
      return addQuickBound(context.shop, context.best);
    case 'paper':
      return paperMethod(context.shop, settings.weightRule, context.best);
    case 'best':
      return bestMethod(context, lane, settings.threads);
  }
}

/** The bound of §9, and with the goal `on-time` that of Moore and Hodgson too. */
export function* addQuickBound(shop: Shop, best: Findings): Task {
  offerBound(best, yield* paperBound(shop));
  if (shop.lateJobCost === 0) return;
  best.costBound = yield* paperBound(withoutGoal(shop));
  offerBound(best, mooreHodgson(shop).late * shop.lateJobCost + best.costBound);
}

function* paperMethod(shop: Shop, rule: WeightRule, best: Findings): Task {
  yield* addQuickBound(shop, best);
  const keep = (order: readonly number[]): void => {
    best.order = Int32Array.from(order);
    best.cost = shopCost(shop, order);
  };
  let work = 0;
  const draft = (orderSoFar: () => number[], step: number): void => {
    work += step;
    if (work <= WORK_BETWEEN_DRAFTS) return;
    work = 0;
    keep(completeShopOrder(shop, orderSoFar()));
  };

  const problem = plainProblem(shop);
  if (!problem) return keep(yield* insertOnMachines(shop, rule, draft));
  const order = [...problem.lockFrame];
  for (const step of insertCheapest(problem, order, insertionQueue(problem, rule))) {
    draft(() => order, step);
    yield step;
  }
  const isPapersModel =
    problem.lockFrame.length === 0 &&
    problem.familyCount === 1 &&
    shop.instance.machines.length === 0;
  best.order = Int32Array.from(order);
  best.times = (isPapersModel ? paperTimes : bestTimes)(problem, order);
  best.cost = costOfTimes(problem, order, best.times);
}
