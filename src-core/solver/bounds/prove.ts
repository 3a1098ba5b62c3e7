import type { SearchContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { ascend, type Climb } from './ascent.ts';
import { fitCells } from './cell-size.ts';
import { CompletionGuide } from './completion-guide.ts';
import { PrefixSearch } from './prefix-search.ts';
import { Relaxation } from './relaxation.ts';

/** Each of these three stands for 100 to 200 MB. */
const MOST_GUIDE_ENTRIES = 1.2e7;
const MOST_PREFIXES = 1.2e7;
const WIDEST_SEARCH = 2 ** 18;
const MOST_JOBS_FOR_PROOF = 600;

/** A stage takes at most `share` of the work that is left, and at most `work`. */
interface Allowance {
  share: number;
  work: number;
}

/** The first climb needs passes to get near; after it, fine cells matter more. */
const FIRST_CLIMB = {
  passes: 60,
  fewestPasses: 40,
  firstStep: 0.6,
  lastStep: 0.05,
  share: 0.25,
  work: 5e9,
};
const SECOND_CLIMB = {
  passes: 300,
  fewestPasses: 15,
  firstStep: 0.25,
  lastStep: 0.003,
  share: 0.6,
  work: 3e10,
};
const LONG_CLIMB = {
  passes: 1500,
  fewestPasses: 2,
  firstStep: 0.08,
  lastStep: 0.001,
  share: 0.4,
  work: 2e11,
};
const NARROW_SEARCHES = { first: 16, last: 1024, share: 0.6, work: 2e10 };
const WIDE_SEARCHES = { first: 4096, last: WIDEST_SEARCH, share: 0.4, work: 1e11 };

/** Raises the bound from these multipliers, and tries ever wider exact searches. Ends when it can do no more. */
export function* prove(context: SearchContext, multipliers: Float64Array): Task {
  yield* climb(context, multipliers, FIRST_CLIMB);
  yield* climb(context, multipliers, SECOND_CLIMB);
  yield* searchExactly(context, multipliers, NARROW_SEARCHES);
  yield* climb(context, multipliers, LONG_CLIMB);
  yield* searchExactly(context, multipliers, WIDE_SEARCHES);
}

function* climb(
  context: SearchContext,
  multipliers: Float64Array,
  plan: Climb & Allowance & { fewestPasses: number },
): Task {
  const { problem, best } = context;
  const work = allowedWork(context, plan);
  const fit = fitCells(problem, multipliers, { work, fewestPasses: plan.fewestPasses });
  if (!fit) return;
  const passes = Math.min(plan.passes, fit.passes);
  yield* ascend([new Relaxation(problem, fit.cellSize)], multipliers, { ...plan, passes }, best);
}

function* searchExactly(
  context: SearchContext,
  multipliers: Float64Array,
  widths: { first: number; last: number } & Allowance,
): Task {
  const { problem, best } = context;
  if (problem.size > MOST_JOBS_FOR_PROOF) return;
  const tables = 2 * problem.size;
  const fit = fitCells(problem, multipliers, {
    work: allowedWork(context, widths),
    fewestPasses: tables,
    slots: MOST_GUIDE_ENTRIES / tables,
  });
  if (!fit) return;
  const guide = new CompletionGuide(new Relaxation(problem, fit.cellSize), multipliers);
  yield* guide.build(best.cost);
  for (
    let width = widths.first;
    width <= widths.last && width * problem.size <= MOST_PREFIXES;
    width *= 4
  ) {
    yield* new PrefixSearch(context, guide, width).run();
  }
}

function allowedWork(context: SearchContext, { share, work }: Allowance): number {
  return Math.min(work, share * context.remainingWork());
}
