import { improveShop } from '../search/improve-shop.ts';
import { keptOrder, type Keep } from '../search/kept-order.ts';
import { searchFewMoves } from '../search/few-moves.ts';
import type { SolveSettings, WeightRule } from '../../model/run.ts';
import { mooreHodgson } from '../bounds/moore-hodgson.ts';
import { paperBound } from '../bounds/paper-bound.ts';
import { withoutGoal } from '../problem/late-count.ts';
import { plainProblem, type Shop } from '../problem/shop.ts';
import { completeShopOrder } from '../search/complete-order.ts';
import { insertCheapest, insertionQueue } from '../search/paper-insertion.ts';
import { insertOnMachines } from '../search/shop-insertion.ts';
import { offerBound, type Findings, type ShopContext } from '../tasks/findings.ts';
import { WORK_PER_ITERATION, type Task } from '../tasks/task.ts';
import { bestTimes, costOfTimes, shopCost } from '../timing/best-times.ts';
import { paperTimes } from '../timing/paper-timing.ts';
import { bestMethod } from './best-method.ts';

/** How often `paper` turns its unfinished order into a whole one, for Stop to keep. */
const WORK_BETWEEN_DRAFTS = 5e8;

/** Well below what a slow core does, so that the search for few moves ends by itself and is repeatable. */
const STEADY_WORK_PER_SECOND = 1.2e8;

export function laneCount({ method, threads }: SolveSettings, keep?: Keep): number {
  return method === 'best' && (!keep || !countsMoves(keep)) ? threads : 1;
}

/** One thread's share of a method. It reads and improves the context's `best` as it goes. */
export function methodTask(
  context: ShopContext,
  settings: SolveSettings,
  lane: number,
  keep?: Keep,
): Task {
  switch (settings.method) {
    case 'given':
      return addQuickBound(context.shop, context.best);
    case 'paper':
      return paperMethod(context.shop, settings.weightRule, context.best);
    case 'best':
      return keep
        ? steadyMethod(context, keep, settings, lane)
        : bestMethod(context, lane, settings.threads);
  }
}

/** The bound of §9, and with the goal `on-time` that of Moore and Hodgson too. */
export function* addQuickBound(shop: Shop, best: Findings): Task {
  offerBound(best, yield* paperBound(shop));
  if (shop.lateJobCost === 0) return;
  best.costBound = yield* paperBound(withoutGoal(shop));
  offerBound(best, mooreHodgson(shop).late * shop.lateJobCost + best.costBound);
}

function countsMoves({ maxMoves, movePrice }: Keep): boolean {
  return maxMoves !== null || movePrice > 0;
}

/** `best`, close to a plan that is kept. Its bound is for all plans, however many moves they take. */
function* steadyMethod(
  context: ShopContext,
  keep: Keep,
  { timeLimit, iterations }: SolveSettings,
  lane: number,
): Task {
  if (lane === 0) yield* addQuickBound(context.shop, context.best);
  if (!countsMoves(keep))
    return yield* improveShop(context, keptOrder(context.shop, keep).frozenCounts);
  const rounds = iterations === null ? Infinity : 0.8 * iterations * WORK_PER_ITERATION;
  yield* searchFewMoves(
    context,
    keep,
    Math.min(rounds, (timeLimit ?? 60) * STEADY_WORK_PER_SECOND),
  );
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
