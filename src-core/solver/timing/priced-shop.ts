import { NEXT_MACHINE, splitOrder } from '../../model/order.ts';
import type { Order } from '../problem/problem.ts';
import type { Shop } from '../problem/shop.ts';
import { LinePricer } from './line-pricer.ts';
import { PassPricer } from './pass-pricer.ts';
import { isOnePass } from './pass-times.ts';
import type { Pricer } from './pricer.ts';

/** The jobs at [a, b) of one machine change places with those at [c, d) of another, or of the same with b ≤ c. */
export interface Exchange {
  machine: number;
  a: number;
  b: number;
  other: number;
  c: number;
  d: number;
}

/** An order over all machines, which prices exchanges of two blocks. Only the machines concerned are timed. */
export class PricedShop {
  readonly pricers: Pricer[];
  readonly isOnePass: boolean;
  cost = 0;
  private readonly stretch: Int32Array;
  private readonly otherStretch: Int32Array;
  /** What the last `change` found for the two machines. */
  private newCost = 0.5;
  private otherNewCost = 0.5;

  constructor(shop: Shop, order: Order) {
    const isQuick = shop.machines.every(isOnePass);
    this.isOnePass = isQuick;
    this.pricers = shop.machines.map((problem) => new (isQuick ? PassPricer : LinePricer)(problem));
    this.stretch = new Int32Array(shop.size);
    this.otherStretch = new Int32Array(shop.size);
    this.load(order);
  }

  load(order: Order): void {
    splitOrder(order, this.pricers.length).forEach((jobs, m) => this.pricers[m].load(jobs));
    this.addUp();
  }

  refresh(): void {
    for (const pricer of this.pricers) pricer.refresh();
    this.addUp();
  }

  takeWork(): number {
    let work = 0;
    for (const pricer of this.pricers) {
      work += pricer.work;
      pricer.work = 0;
    }
    return work;
  }

  writeOrder(order: Int32Array): void {
    let at = 0;
    for (const { jobs, count } of this.pricers) {
      for (let k = 0; k < count; k++) order[at++] = jobs[k];
      if (at < order.length) order[at++] = NEXT_MACHINE;
    }
  }

  /** What the exchange adds to the cost, or anything above `allowance`. */
  change({ machine, a, b, other, c, d }: Exchange, allowance: number): number {
    const { stretch, otherStretch } = this;
    const first = this.pricers[machine];
    const { jobs } = first;
    let count = 0;
    if (machine === other) {
      const limit = first.cost + allowance;
      if (first.floorOfExchange(a, b, c, d) > limit) return Infinity;
      for (let k = c; k < d; k++) stretch[count++] = jobs[k];
      for (let k = b; k < c; k++) stretch[count++] = jobs[k];
      for (let k = a; k < b; k++) stretch[count++] = jobs[k];
      this.newCost = first.price(a, d, stretch, count, limit);
      return this.newCost > limit ? Infinity : this.newCost - first.cost;
    }

    const second = this.pricers[other];
    const before = first.cost + second.cost;
    const limit = before + allowance;
    const floor = second.floorOfReplacing(c, d, jobs, a, b);
    if (floor > limit || floor + first.floorOfReplacing(a, b, second.jobs, c, d) > limit)
      return Infinity;
    for (let k = c; k < d; k++) stretch[count++] = second.jobs[k];
    for (let k = a; k < b; k++) otherStretch[k - a] = jobs[k];
    const rest = limit - Math.max(0, floor);
    this.newCost = first.price(a, b, stretch, count, rest);
    if (this.newCost > rest) return Infinity;
    this.otherNewCost = second.price(c, d, otherStretch, b - a, limit - this.newCost);
    return this.otherNewCost > limit - this.newCost
      ? Infinity
      : this.newCost + this.otherNewCost - before;
  }

  /** Makes the exchange that `change` has just priced within its allowance. */
  make({ machine, a, b, other, c, d }: Exchange): void {
    const { pricers, stretch } = this;
    if (machine === other) {
      pricers[machine].replace(a, d, stretch, d - a, this.newCost);
    } else {
      pricers[machine].replace(a, b, stretch, d - c, this.newCost);
      pricers[other].replace(c, d, this.otherStretch, b - a, this.otherNewCost);
    }
    this.addUp();
  }

  private addUp(): void {
    let cost = 0;
    for (const pricer of this.pricers) cost += pricer.cost;
    this.cost = cost;
  }
}
