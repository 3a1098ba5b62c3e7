import { geometric } from '../../base/portable-math.ts';
import { meanDuration } from '../problem/cost-scale.ts';
import type { Shop } from '../problem/shop.ts';
import type { ShopContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { cool, movesFor, offerBest } from './moves/anneal.ts';
import { Population } from './population/population.ts';
import { pricedStart } from './priced-start.ts';

/** One population gets at most this much work for each pair of jobs and each machine. Then a new one starts. */
const EPOCH_EFFORT = 1.5e6;

/** Improves the best order for as long as it is run, but for so many positions at the start of each machine. */
export function* improveShop(context: ShopContext, frozenCounts?: readonly number[]): Task {
  const { shop, best, random } = context;
  const moves = movesFor(shop, best.order, random, frozenCounts);
  for (let work = 1e5 * shop.size; best.cost >= shop.breachCost; work *= 2) {
    const hottest = breachScale(shop) * geometric(0.1, 1, random.fraction());
    for (const step of cool(context, moves, { hottest, coldest: hottest / 100, work })) {
      offerBest(context, moves);
      yield step;
      if (best.cost < shop.breachCost) break;
    }
  }
  const epoch = Math.min(EPOCH_EFFORT * shop.size ** 2 * shop.machines.length, 1e11);
  for (;;) {
    const epochs = Math.max(1, Math.round(context.remainingWork() / epoch));
    const work = epochs === Infinity ? epoch : context.remainingWork() / epochs;
    yield* new Population(context, moves, {
      work,
      isLast: epochs === 1,
      isFrozen: frozenCounts !== undefined,
      freshStart: (): Task<Int32Array> => pricedStart(shop.machines[0], best.order, random),
    }).evolve();
  }
}

/** What it typically costs to make a breach a little worse. */
function breachScale({ machines, breachCost }: Shop): number {
  const hasLimits = machines.some(({ rules }) => rules?.latestEnd.some(Number.isFinite));
  return 0.5 * breachCost * (hasLimits ? meanDuration(machines[0]) : 1);
}
