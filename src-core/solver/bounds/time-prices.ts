import type { Problem } from '../problem/problem.ts';
import type { Market } from '../tasks/market.ts';
import { offerBound, type Findings } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { dueDateCost } from '../timing/end-cost.ts';
import { roundBoundUp } from '../tasks/rounding.ts';

const WORK_PER_JOB = 500;
const WORK_PER_JOB_AND_PERIOD = 4;
const JOBS_BETWEEN_PAUSES = 256;

/**
 * The relaxation of "one job at a time": machine time is sold at a price that changes from period
 * to period, and each job buys the time that suits it. What the jobs pay in all, less the price of
 * the whole horizon, is a lower bound for any prices. It needs no grid, so it serves where the
 * horizon is too long for `Relaxation`, and it gives that one its first multipliers.
 */
export class TimePrices implements Market {
  readonly edges: Float64Array;
  readonly prices: Float64Array;
  /** After `settle`: the least each job pays, and the time bought in each period. */
  readonly jobCosts: Float64Array;
  readonly demand: Float64Array;
  /** How many jobs can run at once. */
  readonly capacity: number;
  private readonly problem: Problem;
  /** The price of all time up to each edge. */
  private readonly accrued: Float64Array;
  /** The time that each job buys. */
  private readonly start: Float64Array;
  private readonly end: Float64Array;
  /** The periods of each job's start, release and due date. */
  private readonly period: Int32Array;
  private readonly releasePeriod: Int32Array;
  private readonly duePeriod: Int32Array;

  /** `edges` rise, and leave out the two endless ones. Prices start at 0. */
  constructor(problem: Problem, edges: readonly number[], capacity = 1) {
    this.capacity = capacity;
    this.problem = problem;
    this.edges = Float64Array.from([-Infinity, ...edges, Infinity]);
    this.prices = new Float64Array(edges.length + 1);
    this.demand = new Float64Array(this.prices.length);
    this.accrued = new Float64Array(this.prices.length);
    this.jobCosts = new Float64Array(problem.size);
    this.start = problem.release.slice();
    this.end = problem.release.map((release, job) => release + problem.maxDuration[job]);
    this.period = Int32Array.from(this.start, (time) => this.periodOf(time, 0));
    this.releasePeriod = this.period.slice();
    this.duePeriod = Int32Array.from(problem.due, (time) => this.periodOf(time, 0));
  }

  /** About what one `settle` takes. */
  get work(): number {
    return this.problem.size * (WORK_PER_JOB + WORK_PER_JOB_AND_PERIOD * this.prices.length);
  }

  /** Finds what each job buys, and offers the bound. */
  *settle(best: Findings): Task {
    const { edges, prices, accrued, demand, start, end } = this;
    for (let k = 2; k < prices.length; k++)
      accrued[k] = accrued[k - 1] + prices[k - 1] * (edges[k] - edges[k - 1]);
    demand.fill(0);
    const { size } = this.problem;
    const horizonPrice = this.capacity * accrued[accrued.length - 1];
    let bound = -horizonPrice;
    for (let job = 0; job < size; job++) {
      if (job % JOBS_BETWEEN_PAUSES === JOBS_BETWEEN_PAUSES - 1)
        yield (this.work * JOBS_BETWEEN_PAUSES) / size;
      this.buyTime(job);
      bound += this.jobCosts[job];
      for (let k = this.period[job]; edges[k] < end[job]; k++) {
        demand[k] += Math.min(end[job], edges[k + 1]) - Math.max(start[job], edges[k]);
      }
    }
    offerBound(best, roundBoundUp(bound, 1e-14 * size * (Math.abs(bound) + 2 * horizonPrice)));
    yield (this.work * (size % JOBS_BETWEEN_PAUSES)) / size;
  }

  /** The cost is piecewise linear in start and end, so it is least at a corner: at the release, the due date or an edge. */
  private buyTime(job: number): void {
    const { problem, edges, prices, jobCosts } = this;
    const due = problem.due[job];
    const early = problem.earlinessCost[job];
    const late = problem.tardinessCost[job];
    const shortest = problem.minDuration[job];
    const longest = problem.maxDuration[job];
    const speedup = problem.speedupCost[job];
    jobCosts[job] = Infinity;
    // Its last choice is likely to be good, and so rules out most edges at a glance.
    this.consider(job, this.start[job], this.end[job], this.period[job]);
    this.considerStart(job, problem.release[job], this.releasePeriod[job]);
    this.considerEnd(job, due, this.duePeriod[job]);

    for (let k = Math.max(1, this.releasePeriod[job]); k < prices.length; k++) {
      const edge = edges[k];
      let least =
        edge > due
          ? late * (edge - due)
          : edge + longest < due
            ? early * (due - edge - longest)
            : 0;
      if (least >= jobCosts[job] && edge > due) break;
      if (edge - edges[k - 1] >= longest && edges[k + 1] - edge >= longest) {
        const price = prices[k] < prices[k - 1] ? prices[k] : prices[k - 1];
        least += price * shortest + (price < speedup ? price : speedup) * (longest - shortest);
      }
      if (least >= jobCosts[job]) continue;
      this.considerStart(job, edge, k);
      this.considerEnd(job, edge, k);
    }
  }

  private considerStart(job: number, start: number, near: number): void {
    const { problem, edges } = this;
    const earliest = start + problem.minDuration[job];
    const latest = start + problem.maxDuration[job];
    this.consider(job, start, earliest, near);
    if (latest === earliest) return;
    this.consider(job, start, latest, near);
    if (problem.due[job] > earliest && problem.due[job] < latest)
      this.consider(job, start, problem.due[job], near);
    for (let k = this.periodOf(earliest, near) + 1; edges[k] < latest; k++)
      this.consider(job, start, edges[k], near);
  }

  private considerEnd(job: number, end: number, near: number): void {
    this.consider(job, end - this.problem.minDuration[job], end, near);
    this.consider(job, end - this.problem.maxDuration[job], end, near);
  }

  private consider(job: number, start: number, end: number, near: number): void {
    const { problem } = this;
    if (start < problem.release[job]) return;
    const period = this.periodOf(start, near);
    const own =
      problem.speedupCost[job] * (problem.maxDuration[job] - (end - start)) +
      dueDateCost(problem, job, end);
    const cost =
      own + this.accruedBy(end, this.periodOf(end, period)) - this.accruedBy(start, period);
    if (cost >= this.jobCosts[job]) return;
    this.jobCosts[job] = cost;
    this.start[job] = start;
    this.end[job] = end;
    this.period[job] = period;
  }

  private accruedBy(time: number, period: number): number {
    return period === 0
      ? 0
      : this.accrued[period] + this.prices[period] * (time - this.edges[period]);
  }

  private periodOf(time: number, near: number): number {
    while (this.edges[near] > time) near--;
    while (this.edges[near + 1] <= time) near++;
    return near;
  }
}
