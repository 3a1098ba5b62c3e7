import { drawAllowance } from '../../../base/portable-math.ts';
import type { Random } from '../../../base/random.ts';
import type { Order } from '../../problem/problem.ts';
import type { Shop } from '../../problem/shop.ts';
import { PricedShop, type Exchange } from '../../timing/priced-shop.ts';
import { ExchangeDraw } from './exchange-draw.ts';
import type { Moves } from './moves.ts';

const TRIES_PER_POSITION = 12;
const WORK_PER_TRY = 120;
const WORK_PER_JOB_LOADED = 250;

/** Adds conditions or costs of its own to a search. */
export interface Guard {
  /** No surcharge is further below nothing, or hardly any. */
  readonly mostRefund: number;
  /** What it adds to the cost of an exchange: infinite where it is refused. */
  surcharge(exchange: Exchange): number;
  /** Follows the exchange that it was last asked about, once that is made. */
  make?(exchange: Exchange, priced: PricedShop): void;
  /** Called before each sweep. Returns the work done since the last. */
  refresh?(): number;
}

/** Refuses any change to so many positions at the start of each machine. */
export function frozenGuard(frozenCounts: readonly number[]): Guard {
  return {
    mostRefund: 0,
    surcharge: ({ machine, a, other, c }) =>
      a < frozenCounts[machine] || c < frozenCounts[other] ? Infinity : 0,
  };
}

/** Exchanges of two blocks, under any costs and any guard. */
export class ExchangeMoves implements Moves {
  bestCost: number;
  private readonly best: Int32Array;
  private readonly priced: PricedShop;
  private readonly draw: ExchangeDraw;
  private readonly random: Random;
  private readonly guard: Guard | undefined;
  /** The order is the best so far, and has yet to be copied. */
  private isAtBest = false;
  private work = 0;

  constructor(shop: Shop, order: Order, random: Random, guard?: Guard) {
    this.priced = new PricedShop(shop, order);
    this.draw = new ExchangeDraw(shop, this.priced, random);
    this.random = random;
    this.guard = guard;
    this.best = Int32Array.from(order);
    this.bestCost = this.priced.cost;
  }

  get cost(): number {
    return this.priced.cost;
  }

  bestOrder(): Int32Array {
    this.saveBest();
    return this.best.slice();
  }

  forgetBest(): void {
    this.bestCost = this.priced.cost;
    this.isAtBest = true;
  }

  load(order: Order): void {
    this.priced.load(order);
    this.draw.relocate();
    this.forgetBest();
    this.work += WORK_PER_JOB_LOADED * order.length;
  }

  refresh(): number[] {
    this.priced.refresh();
    this.work += (this.guard?.refresh?.() ?? 0) + this.best.length;
    return this.priced.pricers.map(({ count }) => count);
  }

  tryAround(machine: number, position: number, temperature: number): void {
    const { priced, draw, random, guard } = this;
    const pricer = priced.pricers[machine];
    this.work += TRIES_PER_POSITION * WORK_PER_TRY;
    for (let attempt = 0; attempt < TRIES_PER_POSITION && position < pricer.count; attempt++) {
      if (!draw.around(machine, position)) continue;
      const allowance = temperature * drawAllowance(random.bits());
      const change = priced.change(draw, allowance + (guard?.mostRefund ?? 0));
      if (change === Infinity || (guard && change + guard.surcharge(draw) > allowance)) continue;
      if (change > 0) this.saveBest();
      priced.make(draw);
      guard?.make?.(draw, priced);
      draw.noteMade();
      if (priced.cost < this.bestCost) this.forgetBest();
    }
  }

  takeWork(): number {
    const work = this.work + this.priced.takeWork();
    this.work = 0;
    return work;
  }

  private saveBest(): void {
    if (this.isAtBest) this.priced.writeOrder(this.best);
    this.isAtBest = false;
  }
}
