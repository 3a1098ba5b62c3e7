import type { Problem } from '../model/problem.ts';
import { meanDuration } from '../search/cost-scale.ts';
import type { SearchContext } from '../search/findings.ts';
import type { Task } from '../search/task.ts';
import { ascend, type Climb } from './ascent.ts';
import { CompletionGuide } from './completion-guide.ts';
import { classifyFamilies } from './family-classes.ts';
import { findWindows } from './job-windows.ts';
import { PrefixSearch } from './prefix-search.ts';
import { ascendPrices } from './price-ascent.ts';
import { passWork, Relaxation } from './relaxation.ts';
import { latestEnd, toCells } from './time-cells.ts';

/** These three bound the memory: about 100 MB each. */
const MOST_SLOTS = 2e6;
const MOST_GUIDE_ENTRIES = 1.2e7;
const MOST_PREFIXES = 1.2e7;
const WIDEST_SEARCH = 2 ** 18;
/** Finer cells than this share of a typical job add little to the bound. */
const CELLS_PER_JOB = 150;
const MOST_JOBS_FOR_PROOF = 600;

const CLIMBS: readonly Climb[] = [
  { passes: 60, firstStep: 0.8, lastStep: 0.05 },
  { passes: 300, firstStep: 0.3, lastStep: 0.003 },
];
const LONG_CLIMB: Climb = { passes: 1500, firstStep: 0.1, lastStep: 0.001 };

/** Raises the bound, and then tries ever wider exact searches. Ends when it can do no more. */
export function* prove(context: SearchContext): Task {
  const { problem, best } = context;
  const multipliers = yield* ascendPrices(
    context,
    Math.min(0.15 * context.remainingWork(), 500 * problem.size * problem.size),
  );
  const climb = (plan: Climb, share: number): Task => {
    const work = share * Math.min(context.remainingWork(), 6e10);
    const { cellSize, passes } = fitClimb(problem, multipliers, plan.passes, work);
    return ascend(new Relaxation(problem, cellSize), multipliers, { ...plan, passes }, best);
  };
  yield* climb(CLIMBS[0], 0.2);
  yield* climb(CLIMBS[1], 0.6);
  yield* searchExactly(context, multipliers, 16, 1024);
  yield* climb(LONG_CLIMB, 0.3);
  yield* searchExactly(context, multipliers, 4096, WIDEST_SEARCH);
}

function* searchExactly(
  context: SearchContext,
  multipliers: Float64Array,
  firstWidth: number,
  lastWidth: number,
): Task {
  const { problem, best } = context;
  if (problem.size > MOST_JOBS_FOR_PROOF) return;
  const cellSize = finestCell(problem, MOST_GUIDE_ENTRIES / (2 * problem.size));
  const relaxation = new Relaxation(problem, cellSize);
  if (2 * problem.size * workOfPass(problem, multipliers, cellSize) > 0.5 * context.remainingWork())
    return;
  const guide = new CompletionGuide(relaxation, multipliers);
  yield* guide.build(best.cost);
  for (
    let width = firstWidth;
    width <= lastWidth && width * problem.size <= MOST_PREFIXES;
    width *= 4
  ) {
    yield* new PrefixSearch(context, guide, width).run();
  }
}

/** Fits a climb into `work`: first with fewer passes, then with coarser cells. */
function fitClimb(
  problem: Problem,
  multipliers: Float64Array,
  wanted: number,
  work: number,
): { cellSize: number; passes: number } {
  const fewest = Math.min(wanted, Math.max(20, wanted / 5));
  let cellSize = finestCell(problem, MOST_SLOTS);
  let perPass = workOfPass(problem, multipliers, cellSize);
  while (perPass * fewest > work && cellSize < latestEnd(problem) - problem.start) {
    cellSize = Math.ceil(1.25 * cellSize);
    perPass = workOfPass(problem, multipliers, cellSize);
  }
  return { cellSize, passes: Math.max(1, Math.min(wanted, Math.floor(work / perPass))) };
}

function finestCell(problem: Problem, slots: number): number {
  const span =
    latestEnd(problem) -
    problem.start +
    problem.maxDuration.reduce((most, duration) => Math.max(most, duration), 0);
  const toFit = Math.ceil((span * classifyFamilies(problem).count) / slots);
  return Math.max(1, toFit, Math.floor(meanDuration(problem) / CELLS_PER_JOB));
}

function workOfPass(problem: Problem, multipliers: Float64Array, cellSize: number): number {
  return passWork(
    findWindows(problem, toCells(problem, cellSize), multipliers, 0),
    classifyFamilies(problem).count,
  );
}
