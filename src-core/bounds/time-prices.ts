import type { Order, Problem } from '../model/problem.ts';
import { bestTimes, dueDateCost } from '../timing/best-times.ts';
import { shadowPrices } from '../timing/shadow-prices.ts';

const MOST_PERIODS = 300;
const FEWEST_JOBS_PER_PERIOD = 4;

/**
 * The relaxation of "one job at a time": machine time is sold at a price that changes from period
 * to period, and each job buys the time that suits it. What the jobs pay in all, less the price of
 * the whole horizon, is a lower bound for any prices. It needs no grid, so it serves where the
 * horizon is too long for `Relaxation`, and it gives that one its first multipliers.
 */
export class TimePrices {
  /** Period k runs from `edges[k]` to `edges[k + 1]`. The first and the last are endless, and free. */
  readonly edges: Float64Array;
  readonly prices: Float64Array;
  /** After `bound`: the least each job pays, and the time bought in each period. */
  readonly jobCosts: Float64Array;
  readonly demand: Float64Array;
  private readonly problem: Problem;
  /** The price of all time up to each edge. */
  private readonly accrued: Float64Array;
  /** The time that each job buys. */
  private readonly start: Float64Array;
  private readonly end: Float64Array;

  /** Starts from the shadow prices of a good order. */
  constructor(problem: Problem, order: Order) {
    const times = bestTimes(problem, order);
    const junctionPrices = shadowPrices(problem, order, times);
    const jobsPerPeriod = Math.max(FEWEST_JOBS_PER_PERIOD, Math.ceil(order.length / MOST_PERIODS));
    const edges = [-Infinity, times.start[0]];
    const prices = [0];
    for (let first = 0; first < order.length; first += jobsPerPeriod) {
      const after = Math.min(order.length, first + jobsPerPeriod);
      const from = edges[edges.length - 1];
      const to = times.end[after - 1];
      if (to === from) continue;
      let worth = 0;
      for (let k = first; k < after; k++)
        worth +=
          ((times.end[k] - times.start[k]) * (junctionPrices[k] + junctionPrices[k + 1])) / 2;
      edges.push(to);
      prices.push(worth / (to - from));
    }
    this.problem = problem;
    this.edges = Float64Array.from([...edges, Infinity]);
    this.prices = Float64Array.from([...prices, 0]);
    this.demand = new Float64Array(this.prices.length);
    this.accrued = new Float64Array(this.prices.length);
    this.jobCosts = new Float64Array(problem.size);
    this.start = new Float64Array(problem.size);
    this.end = new Float64Array(problem.size);
    for (let k = 0; k < order.length; k++)
      [this.start[order[k]], this.end[order[k]]] = [times.start[k], times.end[k]];
  }

  /** The price of the whole horizon, as of the last `bound`. */
  get horizonPrice(): number {
    return this.accrued[this.accrued.length - 1];
  }

  bound(): number {
    const { edges, prices, accrued, demand, start, end } = this;
    for (let k = 2; k < prices.length; k++)
      accrued[k] = accrued[k - 1] + prices[k - 1] * (edges[k] - edges[k - 1]);
    demand.fill(0);
    let bound = -this.horizonPrice;
    for (let job = 0; job < this.problem.size; job++) {
      this.buyTime(job);
      bound += this.jobCosts[job];
      for (let k = this.periodOf(start[job]); edges[k] < end[job]; k++) {
        demand[k] += Math.min(end[job], edges[k + 1]) - Math.max(start[job], edges[k]);
      }
    }
    return bound;
  }

  /** The cost is piecewise linear in start and end, so it is least at a corner: at the release, the due date or an edge. */
  private buyTime(job: number): void {
    const { problem, edges, prices, jobCosts } = this;
    const release = problem.release[job];
    const due = problem.due[job];
    const shortest = problem.minDuration[job];
    const longest = problem.maxDuration[job];
    const speedup = problem.speedupCost[job];
    jobCosts[job] = Infinity;
    this.consider(job, this.start[job], this.end[job]);
    this.considerStart(job, release);
    this.considerEnd(job, due);

    for (let k = Math.max(1, this.periodOf(release)); k < prices.length; k++) {
      const edge = edges[k];
      const leastDueCost = dueDateCost(
        problem,
        job,
        due < edge ? edge : due > edge + longest ? edge + longest : due,
      );
      if (leastDueCost >= jobCosts[job] && edge > due) break;
      const staysNear = edge - edges[k - 1] >= longest && edges[k + 1] - edge >= longest;
      const price = !staysNear ? 0 : prices[k] < prices[k - 1] ? prices[k] : prices[k - 1];
      if (
        leastDueCost +
          price * shortest +
          (price < speedup ? price : speedup) * (longest - shortest) >=
        jobCosts[job]
      )
        continue;
      this.considerStart(job, edge);
      this.considerEnd(job, edge);
    }
  }

  private considerStart(job: number, start: number): void {
    const { problem, edges } = this;
    const earliest = start + problem.minDuration[job];
    const latest = start + problem.maxDuration[job];
    this.consider(job, start, earliest);
    if (latest === earliest) return;
    this.consider(job, start, latest);
    if (problem.due[job] > earliest && problem.due[job] < latest)
      this.consider(job, start, problem.due[job]);
    for (let k = this.periodOf(earliest) + 1; edges[k] < latest; k++)
      this.consider(job, start, edges[k]);
  }

  private considerEnd(job: number, end: number): void {
    this.consider(job, end - this.problem.minDuration[job], end);
    this.consider(job, end - this.problem.maxDuration[job], end);
  }

  private consider(job: number, start: number, end: number): void {
    const { problem } = this;
    if (start < problem.release[job]) return;
    const own =
      problem.speedupCost[job] * (problem.maxDuration[job] - (end - start)) +
      dueDateCost(problem, job, end);
    const cost = own + this.accruedBy(end) - this.accruedBy(start);
    if (cost >= this.jobCosts[job]) return;
    this.jobCosts[job] = cost;
    this.start[job] = start;
    this.end[job] = end;
  }

  private accruedBy(time: number): number {
    const period = this.periodOf(time);
    return period === 0
      ? 0
      : this.accrued[period] + this.prices[period] * (time - this.edges[period]);
  }

  private periodOf(time: number): number {
    const { edges } = this;
    let low = 0;
    for (let high = edges.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (edges[middle] <= time) low = middle;
      else high = middle;
    }
    return low;
  }
}
