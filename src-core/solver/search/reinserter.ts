import { DISCOUNTS, drawAllowance } from '../../base/portable-math.ts';
import type { Random } from '../../base/random.ts';
import type { Shop } from '../problem/shop.ts';
import type { PassPricer } from '../timing/pass-pricer.ts';
import { positionAt, runEnd, runStart } from '../timing/positions.ts';

const MOST_REMOVED = 8;
/** In positions: how far from its first job a rebuild takes others. */
const SPREAD = 20;
/** A job looks at this many machines besides its own. */
const MOST_OTHER_MACHINES = 3;

/** Takes jobs out of an order that is timed in one pass, and puts them back wherever suits them best. */
export class Reinserter {
  /** The machines that the last call changed, from which position on. Else infinite. */
  readonly changedFrom: Float64Array;
  private readonly shop: Shop;
  private readonly pricers: readonly PassPricer[];
  private readonly machinesFor: readonly Int32Array[];
  private readonly random: Random;
  private readonly block: Int32Array;
  private readonly saved: Int32Array[];
  private readonly savedCounts: Int32Array;
  private removed: { job: number; machine: number; turn: number }[] = [];
  /** What the last `findPlace` found. */
  private machine = 0;
  private position = 0;

  constructor(
    shop: Shop,
    pricers: readonly PassPricer[],
    machinesFor: readonly Int32Array[],
    random: Random,
  ) {
    this.shop = shop;
    this.pricers = pricers;
    this.machinesFor = machinesFor;
    this.random = random;
    this.block = new Int32Array(shop.size);
    this.changedFrom = new Float64Array(pricers.length);
    this.saved = pricers.map(() => new Int32Array(shop.size));
    this.savedCounts = new Int32Array(pricers.length);
  }

  /** Offers the jobs at [a, b) every position, the cheaper ones more likely. */
  moveBlock(machine: number, a: number, b: number, temperature: number): void {
    const { block, changedFrom } = this;
    const pricer = this.pricers[machine];
    const before = pricer.cost;
    changedFrom.fill(Infinity);
    for (let k = a; k < b; k++) block[k - a] = pricer.jobs[k];
    pricer.replace(a, b, block, 0);
    const toStay = before - pricer.cost - temperature * DISCOUNTS[this.random.bits() & 1023];
    const isMoved =
      this.findPlace(machine, b - a, toStay, temperature) &&
      (this.machine !== machine || this.position !== a);
    if (!isMoved) return pricer.replace(a, a, block, b - a);
    this.pricers[this.machine].replace(this.position, this.position, block, b - a);
    changedFrom[machine] = a;
    changedFrom[this.machine] = Math.min(changedFrom[this.machine], this.position);
  }

  /**
   * Takes out several jobs around one, and puts them back one by one (ruin and recreate). This gets
   * over hills that no single move can, such as doing away with one run of a family.
   */
  rebuild(machine: number, position: number, temperature: number): void {
    const { pricers, random, block, changedFrom } = this;
    const total = (): number => pricers.reduce((sum, { cost }) => sum + cost, 0);
    const limit = total() + temperature * drawAllowance(random.bits());
    changedFrom.fill(Infinity);
    this.ruin(machine, position);

    let cost = total();
    for (const { job, machine: home } of this.removed) {
      block[0] = job;
      if (!this.findPlace(home, 1, limit - cost, temperature / 16)) return this.restore();
      const pricer = pricers[this.machine];
      this.save(this.machine, this.position);
      cost += pricer.added;
      pricer.replace(this.position, this.position, block, 1);
    }
    if (total() > limit) this.restore();
  }

  private ruin(machine: number, position: number): void {
    const { pricers, random } = this;
    const { family, familyCount, due, tardinessCost } = this.shop.machines[machine];
    const job = pricers[machine].jobs[position];
    const time = pricers[machine].freeAt[position];
    const choices = this.machinesFor[job];
    const wanted = random.between(2, MOST_REMOVED);
    const kind = random.below(3);
    const takesRuns = kind === 0 && familyCount > 1;
    this.removed = [];

    for (let tries = 0; this.removed.length < wanted && tries < 2 * wanted; tries++) {
      const m = tries === 0 ? machine : choices[random.below(choices.length)];
      const pricer = pricers[m];
      const spread = tries === 0 ? 0 : m !== machine && random.bits() & 1 ? 2 : SPREAD;
      const length = kind === 1 || takesRuns ? 1 : random.between(1, wanted - this.removed.length);
      let a =
        (tries === 0 ? position : positionAt(pricer, time)) +
        random.between(-spread, spread) -
        random.below(length);
      // The family's next run is the likeliest to be worth joining or sharing out.
      if (takesRuns && tries === 1)
        while (a >= 0 && a < pricer.count && family[pricer.jobs[a]] !== family[job])
          a += a < position ? -1 : 1;
      if (a < 0 || a >= pricer.count) continue;
      if (takesRuns) this.take(m, runStart(pricer, family, a), runEnd(pricer, family, a));
      else this.take(m, a, Math.min(pricer.count, a + length));
    }

    const rule = random.below(4);
    for (const entry of this.removed) {
      const chance = random.fraction();
      entry.turn =
        rule === 0
          ? due[entry.job] + chance
          : rule === 1
            ? -tardinessCost[entry.job] * (1 + chance)
            : chance;
    }
    this.removed.sort((x, y) => x.turn - y.turn);
  }

  private take(machine: number, a: number, b: number): void {
    const pricer = this.pricers[machine];
    this.save(machine, a);
    for (let k = a; k < b; k++) this.removed.push({ job: pricer.jobs[k], machine, turn: 0 });
    pricer.replace(a, b, this.block, 0);
  }

  private save(machine: number, from: number): void {
    const { jobs, count } = this.pricers[machine];
    if (this.changedFrom[machine] === Infinity) {
      for (let k = 0; k < count; k++) this.saved[machine][k] = jobs[k];
      this.savedCounts[machine] = count;
    }
    this.changedFrom[machine] = Math.min(this.changedFrom[machine], from);
  }

  private restore(): void {
    this.pricers.forEach((pricer, m) => {
      const from = this.changedFrom[m];
      if (from < Infinity)
        pricer.replace(
          from,
          pricer.count,
          this.saved[m].subarray(from),
          this.savedCounts[m] - from,
        );
    });
    this.changedFrom.fill(Infinity);
  }

  private findPlace(home: number, size: number, limit: number, temperature: number): boolean {
    const { block, random } = this;
    const choices = this.machinesFor[block[0]];
    const others = Math.min(MOST_OTHER_MACHINES + 1, choices.length);
    const offset = choices.length > 1 ? random.below(choices.length) : 0;
    let isFound = false;
    for (let turn = -1; turn < others; turn++) {
      const m = turn < 0 ? home : choices[(offset + turn) % choices.length];
      let isOpen = turn < 0 || m !== home;
      for (let i = 1; i < size && isOpen; i++)
        isOpen = this.shop.machines[m].barred[block[i]] === 0;
      const position = isOpen
        ? this.pricers[m].cheapestPlace(block, size, limit, temperature, random.bits())
        : -1;
      if (position < 0) continue;
      limit = this.pricers[m].least;
      this.machine = m;
      this.position = position;
      isFound = true;
    }
    return isFound;
  }
}
