import { geometric } from '../../../base/portable-math.ts';
import type { Random } from '../../../base/random.ts';
import type { Order } from '../../problem/problem.ts';
import type { Shop } from '../../problem/shop.ts';
import { offerOrder, type Effort, type ShopContext } from '../../tasks/findings.ts';
import type { Task } from '../../tasks/task.ts';
import { shopCost } from '../../timing/best-times.ts';
import { isOnePass } from '../../timing/pass-times.ts';
import { ExchangeMoves, frozenGuard } from './exchange-moves.ts';
import type { Moves } from './moves.ts';
import { PassMoves } from './pass-moves.ts';

const WORK_BETWEEN_PAUSES = 1e6;
const WORK_PER_SWEEP = 300;

/** The quickest that the shop allows. So many positions at the start of each machine stay as they are. */
export function movesFor(
  shop: Shop,
  order: Order,
  random: Random,
  frozenCounts?: readonly number[],
): Moves {
  return shop.machines.every(isOnePass)
    ? new PassMoves(shop, order, random, frozenCounts)
    : new ExchangeMoves(shop, order, random, frozenCounts && frozenGuard(frozenCounts));
}

export function offerBest({ shop, best }: ShopContext, moves: Moves): void {
  if (moves.bestCost >= best.cost) return;
  const order = moves.bestOrder();
  offerOrder(best, order, shopCost(shop, order));
}

/** Tries moves at each position, going between two shares of each order, all machines abreast. */
export function* sweep(moves: Moves, temperature: number, from = 0, to = 1): Task {
  const counts = moves.refresh();
  const steps = Math.max(...counts);
  const next = counts.map((count) => Math.floor(Math.max(0, from) * count));
  const lastStep = Math.min(steps, Math.ceil(to * steps));
  let work = WORK_PER_SWEEP;
  for (let step = Math.floor(Math.max(0, from) * steps) + 1; step <= lastStep; step++) {
    for (let m = 0; m < counts.length; m++)
      for (; next[m] * steps < step * counts[m]; next[m]++)
        moves.tryAround(m, next[m], temperature);
    work += moves.takeWork();
    if (work > WORK_BETWEEN_PAUSES) {
      yield work;
      work = 0;
    }
  }
  yield work + moves.takeWork();
}

export interface Cooling {
  hottest: number;
  coldest: number;
  work: number;
}

/** Simulated annealing. It cools over the work given, or sooner if the run is about to end. */
export function* cool(
  context: Pick<Effort, 'remainingWork'>,
  moves: Moves,
  { hottest, coldest, work }: Cooling,
): Task {
  for (let done = 0, share = 0; share < 1;) {
    for (const step of sweep(moves, geometric(hottest, coldest, share))) {
      done += step;
      yield step;
    }
    share = Math.max(done / work, done / (done + 0.9 * context.remainingWork()) || 0);
  }
  yield* sweep(moves, 0);
}
