import { geometric } from '../../base/portable-math.ts';
import { shopScale } from '../problem/cost-scale.ts';
import type { ShopContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { shopCost } from '../timing/best-times.ts';
import type { Exchange, PricedShop } from '../timing/priced-shop.ts';
import { keptOrder, type Keep, type KeptOrder } from './kept-order.ts';
import { MoveLedger } from './move-ledger.ts';
import { ExchangeMoves, frozenGuard, type Guard } from './moves/exchange-moves.ts';
import { cool } from './moves/anneal.ts';

/** So many prices of a move are tried, from one that little is worth down to next to nothing. */
const PRICES = 14;
/** Shares of the work. The rest goes to one search for each of `LIMITS`. */
const SHARES = { noMoves: 0.04, prices: 0.5 };
const LIMITS = [1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50];
/** More work than this for each pair of jobs finds nothing more. */
const MOST_WORK_PER_PAIR = 1e6;

interface Found {
  order: Int32Array;
  cost: number;
}

/**
 * Looks for the cheapest order for every number of moves at once, and takes the best that `keep`
 * allows. The search never reads the limit or the clock, so more moves never cost more.
 */
export function* searchFewMoves(context: ShopContext, keep: Keep, budget: number): Task {
  const { shop, best, random } = context;
  const kept = keptOrder(shop, keep);
  const scale = shopScale(shop);
  const work = Math.min(budget, MOST_WORK_PER_PAIR * shop.size ** 2);
  /** By number of moves. */
  const curve = new Map<number, Found>([
    [0, { order: Int32Array.from(kept.order), cost: shopCost(shop, kept.order) }],
  ]);
  const cheapest = (limit: number, price: number): Found =>
    [...curve]
      .filter(([moves]) => moves <= limit)
      .sort(([a], [b]) => a - b)
      .reduce((least, next) =>
        next[1].cost + price * (next[0] - least[0]) < least[1].cost ? next : least,
      )[1];

  function* search(limit: number, price: number, hottest: number, share: number): Task {
    const { order } = cheapest(limit, price);
    const guard = new MoveGuard(
      kept,
      new MoveLedger(kept.homes, order, shop.machines.length),
      limit,
      price,
      curve,
    );
    const moves = new ExchangeMoves(shop, order, random, guard);
    yield* cool({ remainingWork: () => Infinity }, moves, {
      hottest,
      coldest: hottest / 30,
      work: share * work,
    });
    for (const found of guard.recorded) found.cost = shopCost(shop, found.order);
    Object.assign(best, cheapest(keep.maxMoves ?? Infinity, keep.movePrice / shop.costUnit));
    yield 1000 * shop.size * guard.recorded.size;
  }

  yield* search(0, 0, scale, SHARES.noMoves);
  const dearest = scale * Math.max(4, shop.size / 2);
  for (let stage = 0; stage < PRICES; stage++) {
    const price = geometric(dearest, scale / 30, stage / (PRICES - 1));
    yield* search(Infinity, price, Math.max(0.3 * price, 0.3 * scale), SHARES.prices / PRICES);
  }
  const limits = LIMITS.filter((limit) => limit <= shop.size);
  for (const limit of limits) {
    // What the last move saves tells how far uphill it is to trade one move for another.
    const saving = Math.min(
      dearest,
      (cheapest(limit >> 1, 0).cost - cheapest(limit, 0).cost) / (limit - (limit >> 1)),
    );
    const share = (1 - SHARES.noMoves - SHARES.prices) / limits.length;
    yield* search(limit, 0.3 * saving, Math.max(0.3 * saving, 0.3 * scale), share);
  }
}

/** Charges for moves, and notes the cheapest order that it sees for each number of them. */
class MoveGuard implements Guard {
  readonly mostRefund: number;
  readonly recorded = new Set<Found>();
  private readonly frozen: Guard;
  private readonly ledger: MoveLedger;
  private readonly limit: number;
  private readonly price: number;
  private readonly curve: Map<number, Found>;
  private readonly length: number;

  constructor(
    kept: KeptOrder,
    ledger: MoveLedger,
    limit: number,
    price: number,
    curve: Map<number, Found>,
  ) {
    this.frozen = frozenGuard(kept.frozenCounts);
    this.ledger = ledger;
    this.limit = limit;
    this.price = this.mostRefund = price;
    this.curve = curve;
    this.length = kept.order.length;
  }

  surcharge(exchange: Exchange): number {
    if (this.frozen.surcharge(exchange) > 0) return Infinity;
    const moves = this.ledger.movesAfter(exchange);
    return moves > this.limit ? Infinity : this.price * (moves - this.ledger.moves);
  }

  make(_: Exchange, priced: PricedShop): void {
    const { ledger, curve } = this;
    ledger.make();
    if (priced.cost >= (curve.get(ledger.moves)?.cost ?? Infinity)) return;
    const known = curve.get(ledger.moves);
    if (known) this.recorded.delete(known);
    const found = { order: new Int32Array(this.length), cost: priced.cost };
    priced.writeOrder(found.order);
    curve.set(ledger.moves, found);
    this.recorded.add(found);
  }

  refresh(): number {
    const { work } = this.ledger;
    this.ledger.work = 0;
    return work;
  }
}
