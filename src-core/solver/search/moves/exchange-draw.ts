import { positionAt, runEnd, runStart } from '../../timing/positions.ts';
import type { Random } from '../../../base/random.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Shop } from '../../problem/shop.ts';
import type { Exchange, PricedShop } from '../../timing/priced-shop.ts';
import type { Pricer } from '../../timing/pricer.ts';
import { BANDS, distanceBands, Kin, machinesByJob } from './kin.ts';

/** Blocks are one of these lengths, or a family's run, its head or its tail. */
const [RUN, HEAD, TAIL, ANY_LENGTH] = [-1, -2, -3, -4];
// prettier-ignore
const FIRST_BLOCKS = Int8Array.of(1, 1, 1, 1, 1, 1, 1, 2, 2, 3, ANY_LENGTH, RUN, RUN, RUN, HEAD, TAIL);
const SECOND_BLOCKS = Int8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, RUN);
const LONGEST_BLOCK = 13;
/** Where a price takes work in proportion to the distance, only one move in 64 goes further than this. */
const USUAL_LINE_REACH = 24;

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
  private readonly machinesFor: number[][];
  private readonly kin: Kin;
  private readonly machineOf: Int32Array;
  private readonly positionOf: Int32Array;
  private readonly distances: Float64Array;
  private readonly hasBars: boolean;

  constructor(shop: Shop, priced: PricedShop, random: Random) {
    const { machines, size } = shop;
    const { family } = machines[0];
    this.problems = machines;
    this.pricers = priced.pricers;
    this.random = random;
    this.family = family;
    this.hasBars = machines.some(({ barred }) => barred.includes(1));
    this.machinesFor = machinesByJob(shop);
    this.kin = new Kin(machines[0]);
    this.distances = distanceBands(shop, priced.isOnePass ? Infinity : USUAL_LINE_REACH);
    this.machineOf = new Int32Array(size);
    this.positionOf = new Int32Array(size);
    this.relocate();
  }

  /** Call it where the orders have been loaded afresh. */
  relocate(): void {
    this.pricers.forEach(({ count }, m) => this.locate(m, 0, count));
  }

  /** False where the draw gave no exchange that is allowed. */
  around(machine: number, position: number): boolean {
    const { pricers, random } = this;
    const { hasRuns } = this.kin;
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

  private set(machine: number, a: number, b: number, other: number, c: number, d: number): void {
    this.machine = machine;
    this.a = a;
    this.b = b;
    this.other = other;
    this.c = c;
    this.d = d;
  }

  private locate(machine: number, from: number, to: number): void {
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
