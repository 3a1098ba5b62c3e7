import type { Task } from '../tasks/task.ts';
import { cutCurve, type Curve } from '../timing/curve.ts';
import { leastCost } from '../timing/prefix.ts';
import { findWindows } from './job-windows.ts';
import { PathLabels } from './path-labels.ts';
import type { Relaxation } from './relaxation.ts';

/**
 * Lower bounds on the cost of finishing an order from any cell, net of the multipliers of the
 * jobs still to come. Besides the plain relaxation it holds two for each job: with that job
 * exactly once, and without it. A prefix knows which of the two applies, and takes the highest.
 */
export class CompletionGuide {
  readonly multipliers: Float64Array;
  readonly error: number;
  /** Table entries read, for the caller to count as work. */
  reads = 0;
  private readonly relaxation: Relaxation;
  private readonly plain: PathLabels;
  /** Past a horizon that is cut short, one more cell stands for all later time. */
  private readonly lastCell: number;
  private readonly slots: number;
  /** By rule × slots + slot. See `ruleFor`. */
  private readonly tables: Float64Array;

  constructor(relaxation: Relaxation, multipliers: Float64Array) {
    this.relaxation = relaxation;
    this.multipliers = multipliers.map((multiplier, job) =>
      Math.min(multiplier, relaxation.cells.absentCost[job]),
    );
    this.error = relaxation.roundingError(this.multipliers);
    this.lastCell = relaxation.cells.horizon + (relaxation.cells.isCutShort ? 1 : 0);
    this.slots = relaxation.onward.best.length;
    this.plain = new PathLabels(this.slots);
    this.tables = new Float64Array(2 * relaxation.problem.size * this.slots);
  }

  /** The bounds hold for every schedule that costs less than `costToBeat`. */
  *build(costToBeat: number): Task {
    const { relaxation, multipliers, plain, tables, slots } = this;
    const { problem, cells, onward } = relaxation;
    // A job that costs more than its multiplier plus the gap is in no cheaper schedule.
    const gap = costToBeat - (yield* relaxation.bound(multipliers)) + this.error;
    const windows = findWindows(problem, cells, multipliers, Math.max(0, gap));
    yield* relaxation.solve(multipliers, windows);
    plain.copy(onward);

    const without = new PathLabels(slots);
    for (let job = 0; job < problem.size; job++) {
      yield* relaxation.solve(multipliers, { ...windows, lastEnd: windows.lastEnd.with(job, 0) });
      without.copy(onward);
      tables.set(without.best, ruleFor(job, true) * slots);
      yield* relaxation.solve(multipliers, windows, { job, onward: without });
      const asAbsent = cells.absentCost[job] - multipliers[job];
      for (let slot = 0, at = ruleFor(job, false) * slots; slot < slots; slot++, at++) {
        tables[at] = Math.min(onward.best[slot], without.best[slot] + asAbsent);
      }
    }
  }

  /** The slot of a machine that is set up for `family` and free at `time`. */
  slotAt(family: number, time: number): number {
    const { problem, cells, classes, stride } = this.relaxation;
    return (
      classes.ofFamily[family] * stride +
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
    const { problem, cells } = this.relaxation;
    const { pieces, used } = curve;
    const { size, horizon } = cells;
    const slots = this.relaxation.slotsOf(job);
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
