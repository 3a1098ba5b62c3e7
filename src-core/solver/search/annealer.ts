import { FORBIDDEN, type Order, type Problem } from '../problem/problem.ts';
import type { Random } from '../../base/random.ts';
import { ExchangeEstimate } from './exchange-estimate.ts';
import { drawAllowance, geometric } from '../../base/portable-math.ts';
import { PricedOrder } from '../timing/priced-order.ts';
import type { Task } from '../tasks/task.ts';

/** The sizes of the two blocks that a move exchanges, as often as they are tried. */
const SHAPES = Int8Array.from(
  [
    [1, 1],
    [1, 1],
    [1, 1],
    [1, 1],
    [1, 0],
    [1, 0],
    [1, 0],
    [0, 1],
    [0, 1],
    [0, 1],
    [2, 1],
    [1, 2],
    [2, 0],
    [0, 2],
    [3, 0],
    [0, 3],
  ].flat(),
);
const WORK_PER_TRY = 110;
const TRIES_PER_POSITION = 40;
/** Retiming can beat the estimate, so a move gets this share of the cost scale as the benefit of the doubt. */
const ESTIMATE_MARGIN = 0.3;
/** A move takes work in proportion to its distance, so only one in 64 goes further than this. */
const USUAL_REACH = 150;

/** The positions that may change: [from, to). */
export interface Range {
  from: number;
  to: number;
}

/** Simulated annealing by exchanges of two short blocks, mostly near and sometimes far apart. */
export class Annealer {
  readonly best: Int32Array;
  bestCost = Infinity;
  isBetweenSweeps = true;
  private readonly problem: Problem;
  private readonly range: Range;
  private readonly random: Random;
  private readonly order: PricedOrder;
  private readonly estimate: ExchangeEstimate;
  private readonly stretch: Int32Array;
  private readonly distances: Float64Array;
  private readonly margin: number;
  /** The order is the best so far, and has yet to be copied. */
  private isAtBest = false;

  constructor(problem: Problem, order: Order, range: Range, scale: number, random: Random) {
    this.problem = problem;
    this.range = range;
    this.random = random;
    this.order = new PricedOrder(problem, order);
    this.best = this.order.jobs.slice();
    this.estimate = new ExchangeEstimate(problem, this.order.jobs);
    this.stretch = new Int32Array(order.length);
    this.margin = ESTIMATE_MARGIN * scale;
    const reach = Math.max(2, range.to - range.from);
    this.distances = Float64Array.from({ length: 65 }, (_, i) =>
      geometric(1, Math.min(reach, USUAL_REACH), i / 64),
    );
    this.distances[64] = reach;
  }

  get movable(): number {
    return this.range.to - this.range.from;
  }

  /** Tries moves at each position from left to right, and yields the work done now and then. */
  *sweep(temperature: number): Task {
    const { order, range } = this;
    this.isBetweenSweeps = false;
    this.estimate.refresh(order.rewind());
    while (order.cursor < range.to - 1) {
      if (order.cursor >= range.from) this.tryMoves(temperature);
      order.advance();
      if (order.work > 1e6) yield this.takeWork();
    }
    this.saveBest();
    this.isBetweenSweeps = true;
    yield this.takeWork();
  }

  private takeWork(): number {
    const { work } = this.order;
    this.order.work = 0;
    return work;
  }

  private saveBest(): void {
    if (this.isAtBest) this.best.set(this.order.jobs);
    this.isAtBest = false;
  }

  private tryMoves(temperature: number): void {
    const { order, estimate, random, stretch, distances, margin } = this;
    const { jobs, cursor: a } = order;
    const limit = this.range.to;
    const hasFamilies = this.problem.familyCount > 1;
    let cost = order.cost();
    if (cost >= FORBIDDEN) return; // the sweep has drifted out of its corridor
    order.work += TRIES_PER_POSITION * WORK_PER_TRY;

    for (let attempt = 0; attempt < TRIES_PER_POSITION; attempt++) {
      // One draw is cut up into the shape, the distance, the kind of block and the allowance.
      const bits = random.bits();
      const shape = 2 * (bits & 15);
      const band = (bits >>> 4) & 63;
      const within = ((bits >>> 10) & 255) / 256;
      const distance = (distances[band] + within * (distances[band + 1] - distances[band])) | 0;
      const takesRuns = hasFamilies && ((bits >>> 18) & 3) === 0;
      const b = SHAPES[shape] > 0 && takesRuns ? this.endOfRun(a) : a + SHAPES[shape];
      let c = b + distance;
      if (c > limit) continue;
      if (takesRuns) c = this.endOfRun(c - 1);
      const d =
        SHAPES[shape + 1] > 0 && takesRuns && c < limit ? this.endOfRun(c) : c + SHAPES[shape + 1];
      if (d > limit) continue;

      const allowance = temperature * drawAllowance(bits);
      if (estimate.costChange(a, b, c, d) > allowance + margin) continue;
      let count = 0;
      for (let k = c; k < d; k++) stretch[count++] = jobs[k];
      for (let k = b; k < c; k++) stretch[count++] = jobs[k];
      for (let k = a; k < b; k++) stretch[count++] = jobs[k];
      const newCost = order.costWith(stretch, count);
      if (newCost > cost + allowance) continue;

      if (newCost > cost) this.saveBest();
      estimate.noteExchange(a, b, c, d, stretch);
      order.replace(stretch, count);
      cost = newCost;
      if (cost < this.bestCost) {
        this.bestCost = cost;
        this.isAtBest = true;
      }
    }
  }

  /** Where the run of one family that goes through `position` ends. */
  private endOfRun(position: number): number {
    const { family } = this.problem;
    const { jobs } = this.order;
    let end = position + 1;
    while (end < this.range.to && family[jobs[end]] === family[jobs[position]]) end++;
    return end;
  }
}
