import type { Problem } from '../problem/problem.ts';
import { dueDateCost } from '../timing/end-cost.ts';
import type { Times } from '../timing/times.ts';
import { shadowPrices } from '../timing/shadow-prices.ts';

/**
 * A quick guess at what it costs to exchange two blocks of an order. The blocks are priced at
 * their new times, and the jobs between them by the shadow prices at either end. With fixed
 * durations and no idle time the guess is a lower bound; otherwise retiming can beat it a little.
 *
 * The first block is the positions [a, b), the second [c, d). Either may be empty.
 */
export class ExchangeEstimate {
  private readonly problem: Problem;
  private readonly jobs: Int32Array;
  private start: Float64Array = new Float64Array(0);
  private end: Float64Array = new Float64Array(0);
  private prices: Float64Array = new Float64Array(0);

  constructor(problem: Problem, jobs: Int32Array) {
    this.problem = problem;
    this.jobs = jobs;
  }

  refresh(times: Times): void {
    this.prices = shadowPrices(this.problem, this.jobs, times);
    this.start = times.start;
    this.end = times.end;
  }

  costChange(a: number, b: number, c: number, d: number): number {
    const { problem, jobs, start, end } = this;
    const { release, due, minDuration, maxDuration, speedupCost } = problem;
    const leftPrice = this.prices[b];
    const rightPrice = this.prices[c];
    let change = 0;

    // The second block runs from where the first began, or earlier if the machine is idle.
    let time = a > 0 ? end[a - 1] : problem.start;
    for (let k = c; k < d; k++) {
      const job = jobs[k];
      const duration = leftPrice > speedupCost[job] ? minDuration[job] : maxDuration[job];
      if (k === c && time < start[a])
        time = Math.max(time, Math.min(start[a], due[job] - duration));
      if (time < release[job]) {
        if (release[job] > end[b + 1 < c ? b + 1 : c]) return Infinity;
        change += leftPrice * (release[job] - time);
        time = release[job];
      }
      time += duration;
      change += dueDateCost(problem, job, time) - dueDateCost(problem, job, end[k]);
      change += this.durationCost(job, leftPrice) - this.durationCost(job, rightPrice);
    }

    // The first block runs up to where the second ended, or later if the machine is idle.
    time = d < jobs.length ? start[d] : Infinity;
    for (let k = b - 1; k >= a; k--) {
      const job = jobs[k];
      if (k === b - 1 && time > end[d - 1]) time = Math.min(time, Math.max(end[d - 1], due[job]));
      change += dueDateCost(problem, job, time) - dueDateCost(problem, job, end[k]);
      change += this.durationCost(job, rightPrice) - this.durationCost(job, leftPrice);
      time -= rightPrice > speedupCost[job] ? minDuration[job] : maxDuration[job];
    }
    return problem.familyCount > 1 && b < c ? change + this.changeoverChange(a, b, c, d) : change;
  }

  /** Keeps the times roughly right until the next refresh. Call it before the jobs are moved. */
  noteExchange(a: number, b: number, c: number, d: number, stretch: Int32Array): void {
    const { start, end, prices, problem } = this;
    const [from, to] = [start[a], end[d - 1]];
    const shift = (d > c ? end[d - 1] - start[c] : 0) - (b > a ? end[b - 1] - start[a] : 0);
    const [leftPrice, rightPrice] = [prices[b], prices[c]];
    const middle = a + d - c;
    const middleEnd = middle + c - b;
    start.copyWithin(middle, b, c);
    end.copyWithin(middle, b, c);
    prices.copyWithin(middle, b, c);
    for (let k = middle; k < middleEnd; k++) {
      start[k] += shift;
      end[k] += shift;
    }
    for (let k = a, time = from; k < middle; k++) {
      start[k] = time;
      end[k] = time += problem.maxDuration[stretch[k - a]];
      if (k > a) prices[k] = leftPrice;
    }
    for (let k = d - 1, time = to; k >= middleEnd; k--) {
      end[k] = time;
      start[k] = time -= problem.maxDuration[stretch[k - a]];
      prices[k] = rightPrice;
    }
  }

  /** The job's speed-up and machine time together, where a unit of time is worth `price`. */
  private durationCost(job: number, price: number): number {
    const { minDuration, maxDuration, speedupCost } = this.problem;
    const rate = price < speedupCost[job] ? price : speedupCost[job];
    return price * minDuration[job] + rate * (maxDuration[job] - minDuration[job]);
  }

  private changeoverChange(a: number, b: number, c: number, d: number): number {
    const leftPrice = this.prices[b];
    const rightPrice = this.prices[c];
    return (
      this.changeoversAround(a - 1, c, d, b, leftPrice) -
      this.changeoversAround(a - 1, a, b, b, leftPrice) +
      this.changeoversAround(c - 1, a, b, d, rightPrice) -
      this.changeoversAround(c - 1, c, d, d, rightPrice)
    );
  }

  /** The changeovers into and out of the block [from, to), if it stood between two positions. */
  private changeoversAround(
    before: number,
    from: number,
    to: number,
    after: number,
    price: number,
  ): number {
    if (from === to) return this.changeover(before, after, price);
    return this.changeover(before, from, price) + this.changeover(to - 1, after, price);
  }

  private changeover(before: number, after: number, price: number): number {
    const { problem, jobs } = this;
    if (after === jobs.length) return 0;
    const from = before < 0 ? problem.initialFamily : problem.family[jobs[before]];
    const pair = from * problem.familyCount + problem.family[jobs[after]];
    return problem.changeoverCost[pair] + price * problem.changeoverTime[pair];
  }
}
