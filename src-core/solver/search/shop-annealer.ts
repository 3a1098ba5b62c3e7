import { PassPricer } from '../timing/pass-pricer.ts';
import { Reinserter } from './reinserter.ts';
import { type Effort } from '../tasks/findings.ts';
import { drawAllowance, geometric } from '../../base/portable-math.ts';
import type { Random } from '../../base/random.ts';
import type { Order } from '../problem/problem.ts';
import type { Shop } from '../problem/shop.ts';
import type { Task } from '../tasks/task.ts';
import { PricedShop, type Exchange } from '../timing/priced-shop.ts';
import { ExchangeDraw } from './exchange-draw.ts';

const TRIES_PER_POSITION = 12;
/**
 * The chance at each position of trying every place for its block. That takes work for each job of the
 * machine, so the chance falls with them. Where each job has a family of its own, it finds little.
 */
const REINSERTION = { most: 0.2, timesJobs: 13, withoutRuns: 0.02 };
/** This share of those rebuild around the position instead. */
const REBUILD_SHARE = 0.4;
/** A rebuild changes more than an exchange does. */
const REBUILD_HEAT = 2;
const WORK_PER_TRY = 120;
const WORK_BETWEEN_PAUSES = 1e6;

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

/** Simulated annealing by exchanges of two blocks, on any number of machines and under any rules. */
export class ShopAnnealer {
  readonly best: Int32Array;
  bestCost: number;
  /** The work that the last sweep took. */
  sweepWork = 0;
  private readonly priced: PricedShop;
  private readonly draw: ExchangeDraw;
  private readonly random: Random;
  private readonly reinserter: Reinserter | null;
  private readonly reinsertion: number;
  private readonly guard: Guard | undefined;
  /** The order is the best so far, and has yet to be copied. */
  private isAtBest = false;

  constructor(shop: Shop, order: Order, random: Random, guard?: Guard) {
    this.priced = new PricedShop(shop, order);
    this.draw = new ExchangeDraw(shop, this.priced, random);
    this.random = random;
    const { pricers } = this.priced;
    this.reinserter =
      !guard && pricers.every((pricer) => pricer instanceof PassPricer)
        ? new Reinserter(shop, pricers, this.draw.machinesFor, random)
        : null;
    this.reinsertion =
      pricers.length === 1 && shop.machines[0].familyCount > 1 && !this.draw.hasRuns
        ? REINSERTION.withoutRuns
        : Math.min(REINSERTION.most, (REINSERTION.timesJobs * pricers.length) / shop.size);
    this.guard = guard;
    this.best = Int32Array.from(order);
    this.bestCost = this.priced.cost;
  }

  /** Goes on from another order. */
  load(order: Order): void {
    this.priced.load(order);
    this.draw.relocate();
    this.forgetBest();
  }

  /** Takes the present order as the best so far. */
  forgetBest(): void {
    this.priced.writeOrder(this.best);
    this.bestCost = this.priced.cost;
    this.isAtBest = false;
  }

  get cost(): number {
    return this.priced.cost;
  }

  /** Tries moves at each position, going between two shares of each order, all machines abreast, and yields the work done now and then. */
  *sweep(temperature: number, from = 0, to = 1): Task {
    const { priced } = this;
    const { pricers } = priced;
    priced.refresh();
    let work = this.guard?.refresh?.() ?? 0;
    const steps = pricers.reduce((most, { count }) => Math.max(most, count), 0);
    const next = Int32Array.from(pricers, ({ count }) => Math.max(0, from) * count);
    this.sweepWork = 0;
    const lastStep = Math.min(steps, Math.ceil(to * steps));
    for (let step = Math.floor(Math.max(0, from) * steps) + 1; step <= lastStep; step++) {
      for (let m = 0; m < pricers.length; m++) {
        for (; next[m] * steps < step * pricers[m].count; next[m]++) {
          this.tryMoves(m, next[m], temperature);
          if (this.reinserter) this.reinsert(this.reinserter, m, next[m], temperature);
          work += TRIES_PER_POSITION * WORK_PER_TRY;
        }
      }
      work += priced.takeWork();
      if (work > WORK_BETWEEN_PAUSES) {
        this.saveBest();
        this.sweepWork += work;
        yield work;
        work = 0;
      }
    }
    this.saveBest();
    this.sweepWork += work;
    yield work + this.best.length;
  }

  private saveBest(): void {
    if (this.isAtBest) this.priced.writeOrder(this.best);
    this.isAtBest = false;
  }

  private reinsert(
    reinserter: Reinserter,
    machine: number,
    position: number,
    temperature: number,
  ): void {
    const { priced, draw, random } = this;
    if (position >= priced.pricers[machine].count) return;
    const chance = random.fraction();
    if (chance > this.reinsertion) return;
    this.saveBest();
    if (chance < REBUILD_SHARE * this.reinsertion) {
      reinserter.rebuild(machine, position, REBUILD_HEAT * temperature);
    } else {
      draw.blockAround(machine, position);
      reinserter.moveBlock(machine, draw.a, draw.b, temperature);
    }
    reinserter.changedFrom.forEach((from, m) => draw.locate(m, from, priced.pricers[m].count));
    priced.addUp();
    if (priced.cost < this.bestCost) [this.bestCost, this.isAtBest] = [priced.cost, true];
  }

  private tryMoves(machine: number, position: number, temperature: number): void {
    const { priced, draw, random, guard } = this;
    const pricer = priced.pricers[machine];
    for (let attempt = 0; attempt < TRIES_PER_POSITION && position < pricer.count; attempt++) {
      if (!draw.around(machine, position)) continue;
      const allowance = temperature * drawAllowance(random.bits());
      const change = priced.change(draw, allowance + (guard?.mostRefund ?? 0));
      if (change === Infinity || (guard && change + guard.surcharge(draw) > allowance)) continue;
      if (change === 0 && this.reinserter && draw.delaysSoonerWork()) continue;
      if (change > 0) this.saveBest();
      priced.make(draw);
      guard?.make?.(draw, priced);
      draw.noteMade();
      if (priced.cost < this.bestCost) {
        this.bestCost = priced.cost;
        this.isAtBest = true;
      }
    }
  }
}

export interface Cooling {
  hottest: number;
  coldest: number;
  work: number;
}

/** Cools over the work given, or sooner if the run is about to end. */
export function* cool(
  context: Pick<Effort, 'remainingWork'>,
  annealer: ShopAnnealer,
  { hottest, coldest, work }: Cooling,
): Task {
  for (let done = 0, share = 0; share < 1;) {
    for (const step of annealer.sweep(geometric(hottest, coldest, share))) {
      done += step;
      yield step;
    }
    share = Math.max(done / work, done / (done + 0.9 * context.remainingWork()) || 0);
  }
  yield* annealer.sweep(0);
}
