import { costScale, meanDuration } from '../problem/cost-scale.ts';
import type { Problem } from '../problem/problem.ts';
import { largest } from '../problem/time-grid.ts';
import type { Task } from '../tasks/task.ts';
import { isOnePass } from '../timing/pass-times.ts';
import { countClasses } from './cells/family-classes.ts';
import { findHorizon } from './cells/horizon.ts';
import { findWindows } from './cells/job-windows.ts';
import { allEnds, cappedEnds, findShortCuts, type JobEnds } from './network/job-ends.ts';
import { sizeOfLayout } from './network/layout-size.ts';
import { BLOCK_BYTES, WORK } from './network/network.ts';
import { OrderedPaths, type PathOptions } from './network/ordered-paths.ts';
import { twinsBefore } from './cells/twins.ts';
import type { Paths } from './cells/paths.ts';
import { passWork, Relaxation } from './relaxation.ts';
import { toCells } from './cells/time-cells.ts';

/** About 100 MB each: of labels, and of a network's values. */
const MOST_SLOTS = 2e6;
const MOST_NETWORK_BYTES = 1.2e8;
const MOST_ARCS = 2e5;
const WORK_TO_LAY_AN_ARC = 1500;
/** Rounding takes half a cell off each job, which on a full machine weakens the bound a great deal. */
const CELLS_PER_JOB = { most: 200, least: 25, leastWithChangeovers: 8 };
/** A block of doubles has half the cells, so fewer of such jobs fit inside one and have to be priced over and over. */
const SHORT_JOB_CELLS = 40;
/** Paths with no caps are slower, so they are taken only where this share of the budget pays for them. */
const WHOLE_SHARE = 0.5;
/** Room for a multiplier to rise: a multiple of itself, and one of the cost scale for a job of the mean length. */
const CAP = { times: 1.5, scales: 1 };

/** Below this gap, the rounding of single precision would show. */
export const NARROW_GAP = 0.003;

export interface PassBudget extends PathOptions {
  work: number;
  fewestPasses: number;
  /** Only a proof needs more than single precision. */
  isPrecise: boolean;
  slots?: number;
  /** The share of the memory that these paths may take. */
  room?: number;
}

/** The strongest paths on the finest cells that the budget pays for. Null where none are worth it. */
export function* choosePaths(
  problem: Problem,
  multipliers: Float64Array,
  budget: PassBudget,
): Task<Paths | null> {
  const ordered = gainsByOrder(problem) && (yield* chooseOrdered(problem, multipliers, budget));
  if (ordered || budget.isMirrored) return ordered || null;
  return yield* chooseUnordered(problem, multipliers, budget);
}

/** Null where they are more than the budget pays for. */
export function* orderedPathsOn(
  problem: Problem,
  jobEnds: JobEnds,
  { work, fewestPasses, isPrecise, slots = Infinity, room = 1, ...options }: PassBudget,
): Task<OrderedPaths | null> {
  const { size, horizon, shortest } = jobEnds.cells;
  const { arcs, rowCells, arcCells } = sizeOfLayout(problem, jobEnds);
  const isDouble = isPrecise || meanDuration(problem) / size < SHORT_JOB_CELLS;
  const bytes = isDouble ? 8 : 4;
  const block = BLOCK_BYTES / bytes;
  const looped = shortest.filter((length) => length < block).length / problem.size;
  const guess =
    (WORK.row * rowCells * (1 + WORK.loopRounds * looped) +
      (WORK.arc + WORK.idleArc) * arcCells * (1 + WORK.loopRounds * looped * looped)) /
    block;
  yield 500 * problem.size;
  if (
    guess * fewestPasses + WORK_TO_LAY_AN_ARC * arcs > work ||
    arcs > room * MOST_ARCS ||
    rowCells * bytes > room * MOST_NETWORK_BYTES ||
    horizon * new Set([...problem.family, problem.initialFamily]).size > slots
  )
    return null;
  const paths = new OrderedPaths(problem, jobEnds, options, isDouble);
  yield WORK_TO_LAY_AN_ARC * arcs;
  return paths;
}

/** Elsewhere a path gains little by going round in circles, and the plain kind is quicker. */
function gainsByOrder(problem: Problem): boolean {
  if (problem.rules) return false;
  if (problem.familyCount > 1 || isOnePass(problem)) return true;
  const isUneven = 10 * problem.maxDuration.toSorted()[problem.size >> 2] < meanDuration(problem);
  const twins = twinsBefore(problem).filter((twin) => twin >= 0).length;
  return isUneven || 4 * twins > problem.size;
}

function* chooseOrdered(
  problem: Problem,
  multipliers: Float64Array,
  budget: PassBudget,
): Task<Paths | null> {
  const span = findHorizon(problem).end - problem.start;
  const least = problem.familyCount > 1 ? CELLS_PER_JOB.leastWithChangeovers : CELLS_PER_JOB.least;
  const [scale, mean] = [costScale(problem), meanDuration(problem)];
  const isShortCut = findShortCuts(problem);
  // A guess at one multiplier may be far too low, where their sum is about right.
  const level = multipliers.reduce((sum, own) => sum + Math.max(0, own), 0) / problem.size / mean;
  const caps = multipliers.map((multiplier, job) =>
    isShortCut[problem.family[job]]
      ? Infinity
      : CAP.times * Math.max(level * problem.maxDuration[job], multiplier) +
        CAP.scales * scale * (0.3 + (0.7 * problem.maxDuration[job]) / mean),
  );
  for (const size of cellSizes(problem, span / MOST_SLOTS, least)) {
    // Only on the whole problem can ends be ruled out for the exact search.
    const whole =
      size === 1 &&
      (yield* orderedPathsOn(problem, allEnds(problem, size), {
        ...budget,
        work: WHOLE_SHARE * budget.work,
      }));
    const paths =
      whole || (yield* orderedPathsOn(problem, cappedEnds(problem, size, caps), budget));
    if (paths) return paths;
  }
  return null;
}

function* chooseUnordered(
  problem: Problem,
  multipliers: Float64Array,
  { work, fewestPasses, slots = Infinity, room = 1 }: PassBudget,
): Task<Paths | null> {
  const classes = countClasses(problem);
  const span = findHorizon(problem).end - problem.start + largest(problem.maxDuration);
  const finest = (span * classes) / Math.min(slots, room * MOST_SLOTS);
  for (const size of cellSizes(problem, finest, CELLS_PER_JOB.least)) {
    const windows = findWindows(problem, toCells(problem, size), multipliers, 0);
    const perPass = passWork(windows, classes) + problem.size;
    if (fewestPasses * perPass > work) continue;
    const paths = new Relaxation(problem, size, perPass);
    yield 20 * paths.slotCount * (problem.rules ? problem.size : 1) + 2000 * problem.size;
    return paths;
  }
  return null;
}

/** From the finest worth having that are at least `finest`, to those of which a job has `leastPerJob`. */
function* cellSizes(problem: Problem, finest: number, leastPerJob: number): Generator<number> {
  const mean = meanDuration(problem);
  let size = Math.max(1, Math.ceil(finest), Math.floor(mean / CELLS_PER_JOB.most));
  do {
    yield size;
    size = Math.ceil(1.25 * size);
  } while (size <= mean / leastPerJob);
}
