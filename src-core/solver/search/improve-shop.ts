import { geometric } from '../../base/portable-math.ts';
import { meanDuration, shopScale } from '../problem/cost-scale.ts';
import type { Shop } from '../problem/shop.ts';
import { offerOrder, type ShopContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { shopCost } from '../timing/best-times.ts';
import { cool, ShopAnnealer, type Guard } from './shop-annealer.ts';

const T: Record<string, number | undefined> =
  (globalThis as { TUNE?: Record<string, number> }).TUNE ?? {};
/** Efforts are work per job. */
const FIRST_EFFORT = 1e5;
const EFFORT_GROWTH = T.growth ?? 4;
const LARGEST_EFFORT = T.largest ?? 3e7;
/** Multiples of the cost scale. */
const HOTTEST = { least: T.h0 ?? 0.5, most: T.h1 ?? 3 };
const COLDEST = T.cold ?? 0.02;

/** Improves the best order for as long as it is run, by annealing it for longer each time. */
export function* improveShop(context: ShopContext, guard?: Guard): Task {
  const { shop, best, random } = context;
  const scale = shopScale(shop);
  for (let effort = FIRST_EFFORT; ; effort = Math.min(LARGEST_EFFORT, effort * EFFORT_GROWTH)) {
    // Where no longer run could follow, this one takes what is left for it.
    const left = (0.95 * context.remainingWork()) / shop.size;
    const isLast = left < Math.min(effort * (1 + EFFORT_GROWTH), effort + LARGEST_EFFORT / 2);
    const work = shop.size * Math.max(isLast ? left : effort, 1);
    const annealer = new ShopAnnealer(shop, best.order, random, guard);
    const unit = best.cost >= shop.breachCost ? breachScale(shop) : scale;
    const hottest = unit * geometric(HOTTEST.least, HOTTEST.most, random.fraction());
    const coldest =
      COLDEST * (unit > scale ? unit : Math.min(scale, Math.max(1, (2 * best.cost) / shop.size)));
    let offered = best.cost;
    for (const step of cool(context, annealer, { hottest, coldest, work })) {
      if (annealer.bestCost < Math.min(offered, best.cost)) {
        offered = annealer.bestCost;
        offerOrder(best, annealer.best, shopCost(shop, annealer.best));
      }
      yield step;
      // A possible order has been found, and the real costs need a temperature of their own.
      if (unit > scale && best.cost < shop.breachCost) break;
    }
  }
}

/** What it typically costs to make a breach a little worse. */
function breachScale({ machines, breachCost }: Shop): number {
  const hasLimits = machines.some(({ rules }) => rules?.latestEnd.some(Number.isFinite));
  return 0.2 * breachCost * (hasLimits ? meanDuration(machines[0]) : 1);
}
