import { geometric } from '../../base/portable-math.ts';
import { lateCountShop } from '../problem/late-count.ts';
import { offerOrder, type ShopContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { shopCost } from '../timing/best-times.ts';
import { cool, movesFor } from './moves/anneal.ts';

/** Multiples of the cost of one late job. */
const HOTTEST = { least: 0.08, most: 0.25 };
const COLDEST = 0.01;
/** Efforts are work per job. */
const EFFORTS = [1e5, 1e6, 4e6, 1.5e7];

/**
 * Looks for an order with fewer late jobs, whatever it costs, within `work`. At the temperatures
 * that suit real costs, a search would never let a job be late to get two others on time.
 */
export function* searchFewestLate(context: ShopContext, work: number): Task {
  const { shop, best, random } = context;
  const { shop: guided, unit } = lateCountShop(shop, true);
  const { shop: counting } = lateCountShop(shop, false);
  const countIn = (cost: number): number => Math.floor(cost / shop.lateJobCost);
  let order = best.order;
  let left = work;
  for (const [round, effort] of EFFORTS.entries()) {
    const isLast = left < shop.size * (effort + (EFFORTS.at(round + 1) ?? 0));
    const moves = movesFor(guided, order, random);
    const hottest = unit * geometric(HOTTEST.least, HOTTEST.most, random.fraction());
    let seen = Infinity;
    for (const step of cool(context, moves, {
      hottest,
      coldest: unit * COLDEST,
      work: isLast ? left : effort * shop.size,
    })) {
      if (countIn(best.bound) >= countIn(best.cost)) return;
      if (moves.bestCost < seen) {
        [order, seen] = [moves.bestOrder(), moves.bestCost];
        if (shopCost(counting, order) < unit * countIn(best.cost))
          offerOrder(best, order, shopCost(shop, order));
      }
      left -= step;
      yield step;
    }
    if (isLast) return;
  }
}
