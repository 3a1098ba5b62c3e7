import { Kin } from './kin.ts';
import { positionAt, runEnd, runStart } from '../timing/positions.ts';
import { geometric } from '../../base/portable-math.ts';
import type { Random } from '../../base/random.ts';
import type { Problem } from '../problem/problem.ts';
import type { Shop } from '../problem/shop.ts';
import type { Exchange, PricedShop } from '../timing/priced-shop.ts';
import type { Pricer } from '../timing/pricer.ts';

/** Blocks are one of these lengths, or a family's run, its head or its tail. */
const [RUN, HEAD, TAIL, ANY_LENGTH] = [-1, -2, -3, -4];
const FIRST_BLOCKS = Int8Array.of(
  1,
  1,
  1,
  1,
  1,
  1,
  1,
  2,
  2,
  3,
  ANY_LENGTH,
  RUN,
  RUN,
  RUN,
  HEAD,
  TAIL,
);
const SECOND_BLOCKS = Int8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, RUN);
const LONGEST_BLOCK = 13;
/** Where a price takes work in proportion to the distance, only one move in 64 goes further than this. */
const USUAL_LINE_REACH = 24;
const BANDS = 64;
/** Out of 64 draws. */
const CHAIN_SHARE = { one: 40, several: 24 };
const CROSSING_SHARE = 8;

/**
 * Draws exchanges around a given job. The other block lies near by, at about the same time on
 * another machine, or beside a job of the same family, since that is what saves a changeover.
 */
export class ExchangeDraw implements Exchange {
  machine = 0;
  a = 0;
  b = 0;
  other = 0;
  c = 0;
  d = 0;
  private readonly problems: readonly Problem[];
  private readonly pricers: readonly Pricer[];
  private readonly random: Random;
  private readonly family: Int32Array;
  readonly hasRuns: boolean;
  readonly machinesFor: Int32Array[];
  private readonly kin: Kin;
  private readonly machineOf: Int32Array;
  private readonly positionOf: Int32Array;
  private readonly distances: Float64Array;
  private readonly hasBars: boolean;
  private readonly chainShare: number;
  private readonly crossShare: number;

  constructor(shop: Shop, priced: PricedShop, random: Random) {
    const { machines, size } = shop;
    const { family, familyCount } = machines[0];
    this.problems = machines;
    this.pricers = priced.pricers;
    this.random = random;
    this.family = family;
    this.hasBars = machines.some(({ barred }) => barred.includes(1));
    const all = Int32Array.from(machines.keys());
    this.machinesFor = Array.from(family, (_, job) =>
      this.hasBars ? all.filter((m) => !machines[m].barred[job]) : all,
    );
    this.kin = new Kin(machines[0], random);
    this.hasRuns = familyCount > 1 && new Set(family).size < size;
    this.chainShare =
      familyCount > 1 && size > 1 && priced.isOnePass
        ? CHAIN_SHARE[machines.length > 1 ? 'several' : 'one']
        : 0;
    this.crossShare = machines.length > 1 && priced.isOnePass ? CROSSING_SHARE : 0;
    const reach = Math.max(2, (1.5 * size) / machines.length);
    const usual = priced.isOnePass ? reach : Math.min(reach, USUAL_LINE_REACH);
    this.distances = Float64Array.from({ length: BANDS + 1 }, (_, i) =>
      geometric(1, usual, i / BANDS),
    );
    this.distances[BANDS] = reach;
    this.machineOf = new Int32Array(size);
    this.positionOf = new Int32Array(size);
    this.relocate();
  }

  /** False where the draw gave no exchange that is allowed. */
  around(machine: number, position: number): boolean {
    const kind = this.random.bits() & 63;
    if (kind < this.chainShare) return this.drawChain(machine, position);
    if (kind >= 64 - this.crossShare) return this.drawCrossing(machine, position);
    return this.drawBlocks(machine, position);
  }

  /** Cuts the order in three places, chosen so that two of the three new changeovers are cheap ones. */
  private drawChain(machine: number, position: number): boolean {
    const { pricers, random } = this;
    const bits = random.bits();
    const x = bits & 3 ? this.runEnd(machine, position) : position + 1;
    const next = this.kin.cheapAfter(pricers[machine].jobs[x - 1]);
    const other = this.machineOf[next];
    const y =
      (bits >>> 2) & 3 ? this.runStart(other, this.positionOf[next]) : this.positionOf[next];
    const { jobs, count } = pricers[other];
    const way = (bits >>> 4) & 7;
    let z: number;
    if (way < 4 && y > 0) {
      const third = this.kin.cheapAfter(jobs[y - 1]);
      if (this.machineOf[third] !== other) return false;
      z = (bits >>> 7) & 3 ? this.runStart(other, this.positionOf[third]) : this.positionOf[third];
    } else if (way < 7 || other !== machine) {
      z = this.runEnd(other, y);
      for (let more = (bits >>> 9) & 255; more & 1 && z < count; more >>= 1)
        z = this.runEnd(other, z);
    } else {
      z = this.runStart(machine, x - 1);
      for (let more = (bits >>> 9) & 255; more & 1 && z > 0; more >>= 1)
        z = this.runStart(machine, z - 1);
    }
    if (other !== machine) {
      const back = (bits >>> 17) & 1 && x < pricers[machine].count ? this.runEnd(machine, x) : x;
      return z > y && this.between(machine, x, back, other, y, z);
    }
    if (x < y && y < z) this.set(machine, x, y, machine, y, z);
    else if (z < x && x < y) this.set(machine, z, x, machine, x, y);
    else if (y < z && z < x) this.set(machine, y, z, machine, z, x);
    else return false;
    return true;
  }

  /** Two machines trade what they run over about the same time, or all that is left. */
  private drawCrossing(machine: number, position: number): boolean {
    const { pricers, random } = this;
    const { jobs, count, freeAt } = pricers[machine];
    const job = jobs[position];
    const choices = this.machinesFor[job];
    const other = choices[random.below(choices.length)];
    if (other === machine) return false;
    const bits = random.bits();
    const shift = this.problems[other].due[job] - this.problems[machine].due[job];
    const b = bits & 1 ? count : Math.min(count, position + 1 + ((bits >>> 1) & 7));
    const c = Math.max(
      0,
      positionAt(pricers[other], freeAt[position] + shift) - ((bits >>> 4) & 1),
    );
    const d =
      b === count
        ? pricers[other].count
        : positionAt(pricers[other], freeAt[b] + shift) - ((bits >>> 5) & 1);
    return d >= c && this.between(machine, position, b, other, c, d);
  }

  private between(
    machine: number,
    a: number,
    b: number,
    other: number,
    c: number,
    d: number,
  ): boolean {
    this.set(machine, a, b, other, c, d);
    return (
      !this.hasBars || (this.mayMove(machine, a, b, other) && this.mayMove(other, c, d, machine))
    );
  }

  /** Sets only `a` and `b`. */
  blockAround(machine: number, position: number): void {
    const bits = this.random.bits();
    let kind: number = FIRST_BLOCKS[bits & 15];
    if (kind === ANY_LENGTH || (!this.hasRuns && kind < 0))
      kind = this.hasRuns || this.chainShare > 0 ? 2 + this.random.below(LONGEST_BLOCK - 1) : 1;
    this.a = kind === RUN || kind === HEAD ? this.runStart(machine, position) : position;
    this.b =
      kind > 0
        ? Math.min(this.pricers[machine].count, position + kind)
        : kind === HEAD
          ? position + 1
          : this.runEnd(machine, position);
  }

  /** Where that gains nothing, it only uses up slack that a late job might have had. */
  delaysSoonerWork(): boolean {
    const { machine, a, c, d } = this;
    if (machine !== this.other) return false;
    const { jobs } = this.pricers[machine];
    const { due } = this.problems[machine];
    return due[jobs[a]] < due[jobs[d > c ? c : c - 1]];
  }

  /** Call it where the orders have been loaded afresh. */
  relocate(): void {
    this.pricers.forEach(({ count }, m) => this.locate(m, 0, count));
  }

  private drawBlocks(machine: number, position: number): boolean {
    const { pricers, random, hasRuns } = this;
    const { jobs, count, freeAt } = pricers[machine];
    const job = jobs[position];
    // One draw is cut up into the two kinds of block, the kind of target, its side and its distance.
    const bits = random.bits();
    let first: number = FIRST_BLOCKS[bits & 15];
    let second: number = SECOND_BLOCKS[(bits >>> 4) & 15];
    if (first === ANY_LENGTH) first = 2 + random.below(LONGEST_BLOCK - 1);
    if (!hasRuns && first < 0) first = 1;
    if (!hasRuns && second < 0) second = 1;
    if (first === RUN && second === 1) second = RUN;
    const a = first === RUN || first === HEAD ? this.runStart(machine, position) : position;
    const b =
      first > 0 ? position + first : first === HEAD ? position + 1 : this.runEnd(machine, position);
    if (b > count) return false;

    const target = (bits >>> 8) & 7;
    const side = (bits >>> 11) & 1 ? 1 : -1;
    const band = (bits >>> 12) & (BANDS - 1);
    const within = ((bits >>> 18) & 255) / 256;
    const distance =
      (this.distances[band] + within * (this.distances[band + 1] - this.distances[band])) | 0;
    let other = machine;
    let c: number;
    if (hasRuns && target < 3) {
      const relative = this.kin.relativeOf(job, side * within * within);
      if (relative < 0) return false;
      other = this.machineOf[relative];
      c = this.positionOf[relative];
      if (second === RUN) second = 0;
      if (second === 0 && (band & 1) === 0)
        c = band & 2 ? this.runStart(other, c) : this.runEnd(other, c);
      else if (second === 0) c += (band >> 1) & 1;
    } else {
      const choices = this.machinesFor[job];
      if (choices.length > 1 && (target & 1) === 1) other = choices[random.below(choices.length)];
      if (other === machine) {
        c = side > 0 ? b + distance - (second === 0 ? 0 : 1) : a - distance;
      } else {
        // Due dates tell how the two machines' own times differ.
        const time =
          freeAt[position] - this.problems[machine].due[job] + this.problems[other].due[job];
        const offset = (bits >>> 26) & 3 ? distance % 3 : distance;
        c = Math.max(
          0,
          Math.min(pricers[other].count, positionAt(pricers[other], time) + side * offset),
        );
      }
      if (c < 0 || c > pricers[other].count) return false;
      if ((first < 0 || second === RUN) && c < pricers[other].count) c = this.runStart(other, c);
    }
    const d = second !== RUN ? c + second : c < pricers[other].count ? this.runEnd(other, c) : c;
    if (d > pricers[other].count) return false;

    if (other !== machine) return this.between(machine, a, b, other, c, d);
    if (c >= b) this.set(machine, a, b, other, c, d);
    else this.set(machine, c, d, other, a, b);
    return this.b < this.c || (this.b === this.c && c < d);
  }

  /** Call it once the exchange is made. */
  noteMade(): void {
    const { machine, other, pricers } = this;
    if (machine === other) return this.locate(machine, this.a, this.d);
    this.locate(machine, this.a, pricers[machine].count);
    this.locate(other, this.c, pricers[other].count);
  }

  private set(machine: number, a: number, b: number, other: number, c: number, d: number): void {
    this.machine = machine;
    this.a = a;
    this.b = b;
    this.other = other;
    this.c = c;
    this.d = d;
  }

  locate(machine: number, from: number, to: number): void {
    const { jobs } = this.pricers[machine];
    for (let k = from; k < to; k++) {
      this.machineOf[jobs[k]] = machine;
      this.positionOf[jobs[k]] = k;
    }
  }

  private mayMove(machine: number, from: number, to: number, other: number): boolean {
    const { jobs } = this.pricers[machine];
    const { barred } = this.problems[other];
    for (let k = from; k < to; k++) if (barred[jobs[k]] === 1) return false;
    return true;
  }

  private runStart(machine: number, position: number): number {
    return runStart(this.pricers[machine], this.family, position);
  }

  private runEnd(machine: number, position: number): number {
    return runEnd(this.pricers[machine], this.family, position);
  }
}
