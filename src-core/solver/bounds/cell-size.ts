import type { Problem } from '../problem/problem.ts';
import { meanDuration } from '../problem/cost-scale.ts';
import { countClasses } from './family-classes.ts';
import { findHorizon } from './horizon.ts';
import { findWindows } from './job-windows.ts';
import { passWork } from './relaxation.ts';
import { toCells } from './time-cells.ts';

/** About 100 MB of labels. */
const MOST_SLOTS = 2e6;
/** Rounding takes half a cell off each job, which on a full machine weakens the bound a great deal. */
const CELLS_PER_JOB = { most: 200, least: 25 };

/** The smallest cells worth having, of which the horizon has at most `slots`. */
function finestCell(problem: Problem, slots: number): number {
  const longest = problem.maxDuration.reduce((most, duration) => Math.max(most, duration), 0);
  const span = findHorizon(problem).end - problem.start + longest;
  const toFit = Math.ceil((span * countClasses(problem)) / Math.min(slots, MOST_SLOTS));
  return Math.max(1, toFit, Math.floor(meanDuration(problem) / CELLS_PER_JOB.most));
}

export interface PassBudget {
  work: number;
  fewestPasses: number;
  slots?: number;
}

/** The finest cells on which the budget pays for enough passes, and how many. Null where none are worth it. */
export function fitCells(
  problem: Problem,
  multipliers: Float64Array,
  { work, fewestPasses, slots = MOST_SLOTS }: PassBudget,
): { cellSize: number; passes: number } | null {
  const classes = countClasses(problem);
  const coarsest = meanDuration(problem) / CELLS_PER_JOB.least;
  let cellSize = finestCell(problem, slots);
  do {
    const windows = findWindows(problem, toCells(problem, cellSize), multipliers, 0);
    const passes = Math.floor(work / (passWork(windows, classes) + problem.size));
    if (passes >= fewestPasses) return { cellSize, passes };
    cellSize = Math.ceil(1.25 * cellSize);
  } while (cellSize <= coarsest);
  return null;
}
