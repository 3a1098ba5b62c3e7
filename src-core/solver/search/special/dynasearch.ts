import type { Problem } from '../../problem/problem.ts';
import type { Task } from '../../tasks/task.ts';

const [KEEP, SWAP, FIRST_TO_END, LAST_TO_FRONT] = [0, 1, 2, 3];
const WORK_PER_PAIR = 9;
const WORK_BETWEEN_PAUSES = 2e6;

/**
 * Local search for weighted tardiness, where jobs run back to back. One step makes the best set of
 * swaps and insertions whose stretches do not overlap, found by dynamic programming (Congram, Potts
 * and van de Velde, 2002; with insertions, Grosso, Della Croce and Tadei, 2004).
 */
export class Dynasearch {
  private work = 0;
  private readonly problem: Problem;
  // By position.
  private readonly duration: Float64Array;
  private readonly weight: Float64Array;
  private readonly lateness: Float64Array;
  private readonly end: Float64Array;
  private readonly cost: Float64Array;
  /** The weights of the late jobs before each position. */
  private readonly lateWeight: Float64Array;
  /** For each job, what the jobs it has passed on its way to the current position would save. */
  private readonly passed: Float64Array;
  /** The best change within the first k positions, and the last move of it. */
  private readonly change: Float64Array;
  private readonly move: Int32Array;
  private readonly moveFrom: Int32Array;

  constructor(problem: Problem) {
    const size = problem.size + 1;
    this.problem = problem;
    this.duration = new Float64Array(size);
    this.weight = new Float64Array(size);
    this.lateness = new Float64Array(size);
    this.end = new Float64Array(size);
    this.cost = new Float64Array(size);
    this.lateWeight = new Float64Array(size);
    this.passed = new Float64Array(size);
    this.change = new Float64Array(size);
    this.move = new Int32Array(size);
    this.moveFrom = new Int32Array(size);
  }

  /** Improves the order until no step helps, and returns its cost. */
  *descend(order: Int32Array): Task<number> {
    for (;;) {
      const cost = this.load(order);
      for (let last = 0; last < order.length; last++) {
        this.findBestMoveUpTo(last);
        this.work += WORK_PER_PAIR * last;
        if (this.work < WORK_BETWEEN_PAUSES && last < order.length - 1) continue;
        yield this.work;
        this.work = 0;
      }
      // The margin ends the descent where costs pass 2⁵³ and are rounded.
      if (this.change[order.length] >= -1e-13 * cost) return cost;
      this.makeMoves(order);
    }
  }

  private load(order: Int32Array): number {
    const { problem, duration, weight, lateness, end, cost, lateWeight } = this;
    let time = problem.release[0];
    let total = 0;
    for (let k = 0; k < order.length; k++) {
      duration[k] = problem.maxDuration[order[k]];
      weight[k] = problem.tardinessCost[order[k]];
      end[k] = time += duration[k];
      lateness[k] = time - problem.due[order[k]];
      total += cost[k] = lateCost(weight[k], lateness[k]);
      lateWeight[k + 1] = lateWeight[k] + (lateness[k] > 0 ? weight[k] : 0);
    }
    this.passed.fill(0);
    return total;
  }

  private findBestMoveUpTo(last: number): void {
    const { duration, weight, lateness, end, cost, lateWeight, passed, change } = this;
    const lastDuration = duration[last];
    const lastWeight = weight[last];
    const lastLateness = lateness[last];
    const lastCost = cost[last];
    let best = change[last];
    let move = KEEP;
    let from = last;
    let delayed = 0;

    for (let first = last - 1; first >= 0; first--) {
      passed[first] += lateCost(lastWeight, lastLateness - duration[first]) - lastCost;
      delayed += lateCost(weight[first], lateness[first] + lastDuration) - cost[first];
      const distance = end[last] - end[first];
      const firstAtEnd = lateCost(weight[first], lateness[first] + distance) - cost[first];
      const lastAtFront =
        lateCost(lastWeight, lastLateness - distance - duration[first] + lastDuration) - lastCost;

      let candidate = change[first] + firstAtEnd + passed[first];
      if (candidate < best) [best, move, from] = [candidate, FIRST_TO_END, first];
      candidate = change[first] + lastAtFront + delayed;
      if (candidate < best) [best, move, from] = [candidate, LAST_TO_FRONT, first];

      // Tardiness is convex, so the jobs in between change by at least their present slope.
      const shift = lastDuration - duration[first];
      candidate = change[first] + firstAtEnd + lastAtFront;
      if (candidate + shift * (lateWeight[last] - lateWeight[first + 1]) >= best) continue;
      for (let k = first + 1; k < last; k++)
        candidate += lateCost(weight[k], lateness[k] + shift) - cost[k];
      this.work += 2 * (last - first);
      if (candidate < best) [best, move, from] = [candidate, SWAP, first];
    }
    change[last + 1] = best;
    this.move[last] = move;
    this.moveFrom[last] = from;
  }

  private makeMoves(order: Int32Array): void {
    for (let last = order.length - 1; last > 0; last = this.moveFrom[last] - 1) {
      const first = this.moveFrom[last];
      const [firstJob, lastJob] = [order[first], order[last]];
      const move = this.move[last];
      if (move === FIRST_TO_END) order.copyWithin(first, first + 1, last + 1);
      if (move === LAST_TO_FRONT) order.copyWithin(first + 1, first, last);
      if (move === SWAP || move === FIRST_TO_END) order[last] = firstJob;
      if (move === SWAP || move === LAST_TO_FRONT) order[first] = lastJob;
    }
  }
}

/** Without a branch, which would be mispredicted half the time. */
function lateCost(weight: number, lateness: number): number {
  return 0.5 * weight * (lateness + Math.abs(lateness));
}
