import type { Problem } from '../../problem/problem.ts';
import type { Task } from '../../tasks/task.ts';
import type { PathLabels } from './path-labels.ts';
import type { TimeCells } from './time-cells.ts';

/** In mean durations. A job that cannot end this soon has much the same effect on all paths. */
export const RULE_REACH = 6;

/**
 * The Lagrangian relaxation of "each job runs exactly once", for one machine. A job earns its
 * multiplier each time it runs, and the cheapest path through the cells of time is found. No
 * multiplier may exceed its job's `absentCost`.
 */
export interface Paths {
  readonly problem: Problem;
  readonly cells: TimeCells;
  /** About what one `cheapestPath` takes. */
  readonly work: number;
  /** A slot is a cell, and what the machine is set up for. */
  readonly slotCount: number;
  /** The slot of cell 0 for a machine that is set up for this family. */
  firstSlot(family: number): number;
  /** The cheapest path's cost, net of what it earns. */
  cheapestPath(multipliers: Float64Array): Task<number>;
  /** Counts how often each job runs on that path. */
  countRuns(runs: Int32Array): void;
  /** A generous limit on the floating-point error of its cost. */
  roundingError(multipliers: Float64Array): number;
  /**
   * Returns the cheapest paths onward from each slot, and gives `keep` the same for each job: without
   * it, and with it exactly once. They hold for every schedule that costs less than `costToBeat`.
   */
  tabulate(multipliers: Float64Array, costToBeat: number, keep: KeepTables): Task<PathLabels>;
}

export type KeepTables = (job: number, without: Float64Array, once: Float64Array) => void;
