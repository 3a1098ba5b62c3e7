import { splitOrder } from '../../model/order.ts';
import type { Order } from '../problem/problem.ts';
import type { Exchange } from '../timing/priced-shop.ts';

/** Where each job stood in the plan that is to be kept. */
export interface Homes {
  /** −1 for a job that goes anywhere for nothing, as a new one does. */
  machine: Int32Array;
  position: Int32Array;
  /** 1 for a locked job. It cannot be the one that moved, so any job that passes it has. */
  isPinned: Uint8Array;
}

/** Follows an order through its exchanges, and counts its moves: jobs on another machine, and the fewest that are out of sequence. */
export class MoveLedger {
  moves = 0;
  work = 0;
  private readonly homes: Homes;
  private readonly orders: number[][];
  private readonly counts: number[];
  /** What the last `movesAfter` found. */
  private changed: { machine: number; jobs: number[]; count: number }[] = [];
  private readonly tails: Int32Array;

  constructor(homes: Homes, order: Order, machineCount: number) {
    this.homes = homes;
    this.tails = new Int32Array(homes.machine.length);
    this.orders = splitOrder(order, machineCount);
    this.counts = this.orders.map((jobs, machine) => this.countOn(machine, jobs));
    this.moves = this.counts.reduce((sum, count) => sum + count);
  }

  movesAfter({ machine, a, b, other, c, d }: Exchange): number {
    const [first, second] = [this.orders[machine], this.orders[other]];
    const entry = (m: number, jobs: number[]): MoveLedger['changed'][number] => ({
      machine: m,
      jobs,
      count: this.countOn(m, jobs),
    });
    this.changed =
      machine === other
        ? [
            entry(
              machine,
              first
                .slice(0, a)
                .concat(first.slice(c, d), first.slice(b, c), first.slice(a, b), first.slice(d)),
            ),
          ]
        : [
            entry(machine, first.slice(0, a).concat(second.slice(c, d), first.slice(b))),
            entry(other, second.slice(0, c).concat(first.slice(a, b), second.slice(d))),
          ];
    return this.changed.reduce(
      (moves, { machine: m, count }) => moves + count - this.counts[m],
      this.moves,
    );
  }

  /** Makes the exchange that was last counted. */
  make(): void {
    for (const { machine, jobs, count } of this.changed) {
      this.moves += count - this.counts[machine];
      this.orders[machine] = jobs;
      this.counts[machine] = count;
    }
  }

  /** The jobs that stay are a longest rising run of old positions, found by patience sorting. */
  private countOn(machine: number, jobs: readonly number[]): number {
    const { homes, tails } = this;
    let counted = 0;
    let length = 0;
    let pinned = 0;
    for (const job of jobs) {
      if (homes.machine[job] < 0) continue;
      counted++;
      const position = homes.position[job];
      if (homes.machine[job] !== machine || (pinned > 0 && position < tails[pinned - 1])) continue;
      let place = length;
      if (length > 0 && tails[length - 1] > position) {
        place = pinned;
        for (let high = length; place < high;) {
          const middle = (place + high) >> 1;
          if (tails[middle] < position) place = middle + 1;
          else high = middle;
        }
      }
      tails[place] = position;
      if (homes.isPinned[job] === 1) length = pinned = place + 1;
      else if (place === length) length++;
    }
    this.work += 300 + 10 * jobs.length;
    return counted - length;
  }
}
