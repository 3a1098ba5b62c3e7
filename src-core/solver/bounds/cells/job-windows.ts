import { isLocked, type Problem } from '../../problem/problem.ts';
import { firstIndex } from '../../../calendar/stretches.ts';
import { lastGoodEnd } from '../../timing/end-cost.ts';
import { cellEndCost, type TimeCells } from './time-cells.ts';

/** The cells in which each job may start and end in the relaxation. */
export interface JobWindows {
  firstStart: Int32Array;
  lastEnd: Int32Array;
  /** The last end of all. */
  horizon: number;
  /** The number of (job, start) pairs. */
  states: number;
}

/**
 * Leaves out the ends at which a job costs more than its multiplier plus `margin`. That is valid:
 * take such jobs out of a schedule, and the rest is a path that costs no more. It does not hold
 * for bridges, which keep all their ends.
 */
export function findWindows(
  problem: Problem,
  cells: TimeCells,
  multipliers: Float64Array,
  margin: number,
): JobWindows {
  const { isBridge, ofFamily } = cells.classes;
  const firstStart = new Int32Array(problem.size);
  const lastEnd = new Int32Array(problem.size);
  let horizon = 0;
  let states = 0;
  for (let job = 0; job < problem.size; job++) {
    const keepsAll = isBridge[ofFamily[problem.family[job]]] && !isLocked(problem, job);
    const worth = keepsAll ? Infinity : Math.max(0, multipliers[job] + margin);
    const [firstEnd, last] = (problem.rules ? endsUnderRules : convexEnds)(
      problem,
      cells,
      job,
      worth,
    );
    const first = Math.max(cells.release[job], firstEnd - cells.longest[job]);
    const starts = last - cells.shortest[job] - first + 1;
    if (starts <= 0 || cells.longest[job] === 0) continue;
    firstStart[job] = first;
    lastEnd[job] = last;
    horizon = Math.max(horizon, last);
    states += starts;
  }
  return { firstStart, lastEnd, horizon, states };
}

/** The first and the last cell in which the job can end for at most `worth`. */
export function convexEnds(
  problem: Problem,
  cells: TimeCells,
  job: number,
  worth: number,
): [number, number] {
  const [early, late, perCell] = [
    problem.earlinessCost[job],
    problem.tardinessCost[job],
    worth / cells.size,
  ];
  return [
    early > 0 ? Math.floor(cells.dueFrom[job] - perCell / early) : 0,
    late > 0
      ? Math.min(cells.horizon, Math.floor(cells.dueTo[job] + perCell / late))
      : cells.horizon,
  ];
}

function endsUnderRules(
  problem: Problem,
  cells: TimeCells,
  job: number,
  worth: number,
): [number, number] {
  const turn = Math.floor((lastGoodEnd(problem, job) - problem.start) / cells.size);
  const middle = Math.max(0, Math.min(cells.horizon, turn));
  const isWorth = (cell: number): boolean => cellEndCost(problem, cells, job, cell) <= worth;
  return [
    firstIndex(middle, isWorth),
    middle + firstIndex(cells.horizon - middle, (k) => !isWorth(middle + 1 + k)),
  ];
}
