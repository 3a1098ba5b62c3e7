import type { Order, Problem } from '../problem/problem.ts';
import { bestTimes } from './best-times.ts';
import type { Times } from './times.ts';
import { Curve, newCurves } from './curve.ts';
import { joinCost } from './join.ts';
import { appendJob } from './prefix.ts';
import { prependJob } from './suffix.ts';

/** A position's corridor reaches this many jobs to either side, and half a typical job further. */
const CORRIDOR_JOBS = 2;
const WORK_PER_CURVE = 120;
const WORK_PER_TIMED_JOB = 1200;

/**
 * An order with a cursor that sweeps it from left to right. It holds the prefix curve before the
 * cursor and every suffix curve, so changing the jobs from the cursor on is priced by running
 * only those. Curves are cut to a corridor around the times at the start of the sweep: a price
 * can always be achieved, and is exact unless it takes a large shift.
 */
export class PricedOrder {
  readonly jobs: Int32Array;
  cursor = 0;
  /** The work done, for the caller to collect. */
  work = 0;
  private readonly problem: Problem;
  private readonly suffixes: Curve[];
  private readonly earliest: Float64Array;
  private readonly latest: Float64Array;
  private prefix = new Curve();
  private spare = new Curve();
  private readonly scratch = new Curve();

  constructor(problem: Problem, order: Order) {
    this.problem = problem;
    this.jobs = Int32Array.from(order);
    this.suffixes = newCurves(order.length + 1);
    this.earliest = new Float64Array(order.length);
    this.latest = new Float64Array(order.length);
  }

  /** Moves the cursor to the beginning, and returns the order's best times. */
  rewind(): Times {
    const { problem, jobs, earliest, latest } = this;
    const times = bestTimes(problem, jobs);
    const count = jobs.length;
    let busy = 0;
    for (let k = 0; k < count; k++) busy += times.end[k] - times.start[k];
    const margin = Math.ceil(busy / (2 * count));
    for (let k = count - 1; k >= 0; k--) {
      earliest[k] = k < CORRIDOR_JOBS ? -Infinity : times.start[k - CORRIDOR_JOBS] - margin;
      latest[k] = k + CORRIDOR_JOBS >= count ? Infinity : times.end[k + CORRIDOR_JOBS] + margin;
    }
    this.rebuildSuffixes(0, count);
    this.prefix.clear(problem.start, problem.initialFamily);
    this.cursor = 0;
    this.work += count * WORK_PER_TIMED_JOB;
    return times;
  }

  advance(): void {
    const { prefix, spare, cursor } = this;
    appendJob(
      this.problem,
      prefix,
      this.jobs[cursor],
      spare,
      this.earliest[cursor],
      this.latest[cursor],
    );
    this.prefix = spare;
    this.spare = prefix;
    this.cursor++;
    this.work += WORK_PER_CURVE;
  }

  cost(): number {
    return joinCost(this.problem, this.prefix, this.suffixes[this.cursor]);
  }

  /** The cost if the first `count` of `stretch` replaced as many jobs from the cursor on. */
  costWith(stretch: Int32Array, count: number): number {
    const { problem, cursor, earliest, latest } = this;
    let source = this.prefix;
    for (let i = 0; i < count; i++) {
      const target = i & 1 ? this.scratch : this.spare;
      appendJob(problem, source, stretch[i], target, earliest[cursor + i], latest[cursor + i]);
      source = target;
    }
    this.work += (count + 1) * WORK_PER_CURVE;
    return joinCost(problem, source, this.suffixes[cursor + count]);
  }

  replace(stretch: Int32Array, count: number): void {
    for (let i = 0; i < count; i++) this.jobs[this.cursor + i] = stretch[i];
    this.rebuildSuffixes(this.cursor, this.cursor + count);
  }

  private rebuildSuffixes(from: number, to: number): void {
    const { problem, jobs, suffixes, earliest, latest } = this;
    for (let k = to - 1; k >= from; k--)
      prependJob(problem, jobs[k], suffixes[k + 1], suffixes[k], earliest[k], latest[k]);
    this.work += (to - from) * WORK_PER_CURVE;
  }
}
