import { FORBIDDEN, isPaceKnown, type Order, type Problem } from '../problem/problem.ts';
import { endCost } from './end-cost.ts';
import { earliestStart } from './pass-times.ts';
import type { Pricer } from './pricer.ts';

const WORK_PER_JOB = 5;
const WORK_PER_NOTED_JOB = 8;
/** A block up to this long is run job by job even for a floor. */
const SHORT_BLOCK = 3;

/**
 * Prices orders in which every job starts as soon as it may: see `isOnePass`. Running totals give
 * a floor for shifting any stretch in constant time, which rules out most changes unseen. Only a
 * copy that `neverWaits` has early costs here, and for it a floor across idle time may be a little high.
 */
export class PassPricer implements Pricer {
  readonly jobs: Int32Array;
  count = 0;
  cost = 0;
  work = 0;
  // Entry k is for the jobs before position k.
  readonly freeAt: Float64Array;
  private readonly familyAt: Int32Array;
  private readonly total: Float64Array;
  private readonly idle: Float64Array;
  /** The rates of the late jobs. A shift changes their cost by at least that much for each step… */
  private readonly lateRate: Float64Array;
  /** …but for this part of it, which an earlier end may save at a stroke. */
  private readonly lumps: Float64Array;
  private readonly problem: Problem;
  private readonly weight: number;
  // The machine, as a trial leaves it.
  private time = 0.5;
  private family = 0;
  private shift = 0.5;

  constructor(problem: Problem) {
    const size = problem.size + 1;
    this.problem = problem;
    this.weight = problem.rules ? 3 : 1;
    this.jobs = new Int32Array(size);
    this.freeAt = new Float64Array(size).fill(problem.start, 0, 1);
    this.familyAt = new Int32Array(size).fill(problem.initialFamily, 0, 1);
    this.total = new Float64Array(size);
    this.idle = new Float64Array(size);
    this.lateRate = new Float64Array(size);
    this.lumps = new Float64Array(size);
  }

  load(order: Order): void {
    this.jobs.set(order);
    this.count = order.length;
    this.noteFrom(0);
  }

  refresh(): void {
    // Its prices are exact.
  }

  floorOfExchange(a: number, b: number, c: number, d: number): number {
    return (
      this.beginAt(a) +
      this.floorOfStretch(c, d) +
      this.floorOfStretch(b, c) +
      this.floorOfStretch(a, b) +
      this.floorOfStretch(d, this.count)
    );
  }

  floorOfReplacing(a: number, b: number, source: Int32Array, c: number, d: number): number {
    return this.beginAt(a) + this.run(source, c, d, Infinity) + this.floorOfStretch(b, this.count);
  }

  price(a: number, b: number, stretch: Int32Array, count: number, limit: number): number {
    const { jobs, freeAt, total } = this;
    let cost = this.beginAt(a);
    cost += this.run(stretch, 0, count, limit - cost);
    for (let k = b; k < this.count && cost <= limit;) {
      const until = Math.min(this.count, k + 1 + ((k - b) >> 1));
      cost += this.run(jobs, k, until, Infinity);
      k = until;
      // From here on the jobs cost what they did, but for the shift.
      const asBefore = cost + (this.cost - total[k]);
      if (this.time === freeAt[k]) return asBefore;
      const floor = asBefore + this.floorOfShift(k, this.count);
      if (floor > limit) return floor;
    }
    return cost;
  }

  replace(a: number, b: number, stretch: Int32Array, count: number): void {
    const { jobs } = this;
    if (a + count !== b) jobs.copyWithin(a + count, b, this.count);
    for (let i = 0; i < count; i++) jobs[a + i] = stretch[i];
    this.count += a + count - b;
    this.noteFrom(a);
  }

  private beginAt(position: number): number {
    this.time = this.freeAt[position];
    this.family = this.familyAt[position];
    return this.total[position];
  }

  /** Runs these jobs next, and returns their cost. It may stop once that is above `limit`. */
  private run(jobs: Int32Array, from: number, to: number, limit: number): number {
    const { problem } = this;
    const { release, due, minDuration, tardinessCost, changeoverTime, changeoverCost, rules } =
      problem;
    const { earlinessCost } = problem;
    let { time, family } = this;
    let cost = 0;
    let k = from;
    for (; k < to && cost <= limit; k++) {
      const job = jobs[k];
      const pair = family * problem.familyCount + (family = problem.family[job]);
      time += changeoverTime[pair];
      cost += changeoverCost[pair];
      if (rules === null) {
        time = (time > release[job] ? time : release[job]) + minDuration[job];
        cost += (time > due[job] ? tardinessCost[job] : -earlinessCost[job]) * (time - due[job]);
      } else {
        time = earliestStart(problem, job, time, minDuration[job]) + minDuration[job];
        cost += endCost(problem, job, time);
      }
    }
    this.time = time;
    this.family = family;
    this.work += this.weight * WORK_PER_JOB * (k - from);
    return cost;
  }

  /** Like `run` for jobs that keep their sequence, but the cost and the time are only floors. */
  private floorOfStretch(from: number, to: number): number {
    if (to - from <= SHORT_BLOCK) return this.run(this.jobs, from, to, Infinity);
    const second = from + 1;
    const cost =
      this.run(this.jobs, from, second, Infinity) + (this.total[to] - this.total[second]);
    const change = this.floorOfShift(second, to);
    this.time = this.freeAt[to] + this.shift;
    this.family = this.familyAt[to];
    return cost + change;
  }

  /** The least that these jobs' cost changes by where the one before them ends at `time`. Sets `shift` for the last. */
  private floorOfShift(from: number, to: number): number {
    const { idle, lateRate } = this;
    let shift = this.time - this.freeAt[from];
    let lumps = 0;
    if (shift >= 0) {
      shift = Math.max(0, shift - (idle[to] - idle[from]));
    } else if (this.problem.rules) {
      // A job that now fits before a pause gains all the time that it waited.
      shift -= idle[to] - idle[from];
      lumps = this.lumps[to] - this.lumps[from];
    }
    this.shift = shift;
    return shift * (lateRate[to] - lateRate[from]) - lumps;
  }

  private noteFrom(from: number): void {
    const { problem, jobs, count, freeAt, familyAt, total, idle, lateRate, lumps } = this;
    const { release, due, minDuration, tardinessCost, changeoverTime, changeoverCost, rules } =
      problem;
    const hasRates = isPaceKnown(problem);
    for (let k = from; k < count; k++) {
      const job = jobs[k];
      const pair = familyAt[k] * problem.familyCount + (familyAt[k + 1] = problem.family[job]);
      const ready = freeAt[k] + changeoverTime[pair];
      let start = ready > release[job] ? ready : release[job];
      if (rules !== null) start = earliestStart(problem, job, ready, minDuration[job]);
      const lateness = (freeAt[k + 1] = start + minDuration[job]) - due[job];
      const slope = lateness > 0 ? tardinessCost[job] : -problem.earlinessCost[job];
      const rate = hasRates && slope < FORBIDDEN ? slope : 0;
      let cost = slope * lateness;
      if (rules !== null) {
        cost = endCost(problem, job, freeAt[k + 1]);
        lumps[k + 1] = lumps[k] + Math.max(0, cost - rate * lateness);
      }
      total[k + 1] = total[k] + changeoverCost[pair] + cost;
      idle[k + 1] = idle[k] + (start - ready);
      lateRate[k + 1] = lateRate[k] + rate;
    }
    this.cost = total[count];
    this.work += this.weight * WORK_PER_NOTED_JOB * (count - from);
  }
}
