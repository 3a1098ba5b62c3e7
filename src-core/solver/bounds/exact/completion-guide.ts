import type { Task } from '../../tasks/task.ts';
import { cutCurve, type Curve } from '../../timing/curve.ts';
import { leastCost } from '../../timing/prefix.ts';
import { PathLabels } from '../cells/path-labels.ts';
import type { Paths } from '../cells/paths.ts';

/**
 * Lower bounds on the cost of finishing an order from any cell, net of the multipliers of the
 * jobs still to come. Besides the plain relaxation it holds two for each job: with that job
 * exactly once, and without it. A prefix knows which of the two applies, and takes the highest.
 */
export class CompletionGuide {
  readonly multipliers: Float64Array;
  error = 0;
  /** Table entries read, for the caller to count as work. */
  reads = 0;
  private readonly paths: Paths;
  private plain = new PathLabels(0);
  /** Past a horizon that is cut short, one more cell stands for all later time. */
  private readonly lastCell: number;
  private readonly slots: number;
  /** By rule × slots + slot. See `ruleFor`. */
  private readonly tables: Float64Array;

  constructor(paths: Paths, multipliers: Float64Array) {
    this.paths = paths;
    this.multipliers = multipliers.map((multiplier, job) =>
      Math.min(multiplier, paths.cells.absentCost[job]),
    );
    this.lastCell = paths.cells.horizon + (paths.cells.isCutShort ? 1 : 0);
    this.slots = paths.slotCount;
    this.tables = new Float64Array(2 * paths.problem.size * this.slots);
  }

  /** The bound on a whole order, which takes only one pass. */
  *firstBound(): Task<number> {
    const path = yield* this.paths.cheapestPath(this.multipliers);
    return this.multipliers.reduce((sum, multiplier) => sum + multiplier, path);
  }

  /** The bounds hold for every schedule that costs less than `costToBeat`. */
  *build(costToBeat: number): Task {
    const { paths, multipliers, tables, slots } = this;
    this.plain = yield* paths.tabulate(multipliers, costToBeat, (job, without, once) => {
      tables.set(without, ruleFor(job, true) * slots);
      const asAbsent = paths.cells.absentCost[job] - multipliers[job];
      for (let slot = 0, at = ruleFor(job, false) * slots; slot < slots; slot++, at++)
        tables[at] = Math.min(once[slot], without[slot] + asAbsent);
    });
    this.error = paths.roundingError(multipliers);
  }

  /** The slot of a machine that is set up for `family` and free at `time`. */
  slotAt(family: number, time: number): number {
    const { problem, cells } = this.paths;
    return (
      this.paths.firstSlot(family) +
      Math.min(this.lastCell, Math.floor((time - problem.start) / cells.size))
    );
  }

  boundUnder(rule: number, slot: number): number {
    return this.tables[rule * this.slots + slot];
  }

  /**
   * Cuts a prefix curve that ends with `job` down to the times at which it plus the bounds under
   * two rules is at most `limit`. Returns the least such sum, or Infinity where there is none.
   */
  trim(curve: Curve, job: number, firstRule: number, secondRule: number, limit: number): number {
    const { tables, lastCell } = this;
    const { best, second, bestJob } = this.plain;
    const { problem, cells } = this.paths;
    const { pieces, used } = curve;
    const { size, horizon } = cells;
    const slots = this.paths.firstSlot(problem.family[job]);
    const firstTable = firstRule * this.slots + slots;
    const secondTable = secondRule * this.slots + slots;
    const floor = leastCost(curve);
    let pieceStart = curve.start;
    let pieceValue = curve.value;
    let least = Infinity;
    let first = -1;
    let last = -1;
    let reads = 0;

    for (
      let cell = Math.min(horizon + 1, (curve.start - problem.start) / size) | 0, i = 0;
      cell <= lastCell;
      cell++
    ) {
      reads++;
      let onward = bestJob[slots + cell] === job ? second[slots + cell] : best[slots + cell];
      if (tables[firstTable + cell] > onward) onward = tables[firstTable + cell];
      if (tables[secondTable + cell] > onward) onward = tables[secondTable + cell];
      if (floor + onward > limit) break; // later cells only cost more to go on from

      const time = cell > horizon ? Infinity : problem.start + (cell + 1) * size - 1;
      for (; i < used && pieces[i] <= time; i += 2) {
        pieceValue += pieces[i + 1] * (pieces[i] - pieceStart);
        pieceStart = pieces[i];
      }
      const slope = i < used ? pieces[i + 1] : 0;
      const sum = (slope < 0 ? pieceValue + slope * (time - pieceStart) : pieceValue) + onward;
      if (sum <= limit) {
        if (first < 0) first = cell;
        last = cell;
        if (sum < least) least = sum;
      } else if (slope < 0) {
        // The curve falls no faster than it does here, so these cells are above the limit too.
        cell += Math.min(horizon - cell, (limit - sum) / (slope * size) - 1e-6) | 0;
      }
      if (slope === 0) break;
    }
    this.reads += reads;
    const until = last > horizon ? Infinity : problem.start + (last + 1) * size - 1;
    if (first >= 0) cutCurve(curve, problem.start + first * size, until);
    return least;
  }
}

/** Numbers the table that applies to a job, once it is placed or while it is still to come. */
export function ruleFor(job: number, isPlaced: boolean): number {
  return 2 * job + (isPlaced ? 1 : 0);
}

export function isForPlaced(rule: number): boolean {
  return (rule & 1) === 1;
}
