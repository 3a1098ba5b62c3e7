import type { Problem } from '../problem/problem.ts';
import { shopOf } from '../problem/shop.ts';
import { gapOf, type SearchContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { ascend, type Climb } from './ascent.ts';
import { choosePaths, NARROW_GAP, orderedPathsOn, type PassBudget } from './choose-paths.ts';
import { backwardCourse } from './exact/backward-course.ts';
import { CompletionGuide } from './exact/completion-guide.ts';
import { forwardCourse } from './exact/course.ts';
import { Widening } from './exact/widening.ts';
import { findHorizon } from './cells/horizon.ts';
import { marginalCosts } from './marginal-costs.ts';
import { allEnds } from './network/job-ends.ts';
import { OrderedPaths } from './network/ordered-paths.ts';
import type { Stretch } from './network/rows.ts';
import type { Paths } from './cells/paths.ts';
import { withPlanHorizons } from './cells/plan-horizons.ts';
import { boundToBeat } from '../tasks/rounding.ts';
import { ascendByVolume } from './volume-ascent.ts';

/** This stands for 100 to 200 MB. */
const MOST_GUIDE_ENTRIES = 1.2e7;
const MOST_JOBS_FOR_PROOF = 600;
/** The gap times the jobs. Past this, no exact search makes a dent in it. */
const WIDEST_GAP_TO_SEARCH = 14;
/** Likewise. Below it the exact search finds plans that annealing misses, so the second climb leaves it more time. */
const PROMISING_GAP = 8;
/** A guide is of no use where its cells are so long that its own gap is past both. The second is times the jobs. */
const TOO_COARSE = { timesGap: 4, gap: 2 };
/** Past any of these, hardly an end can be ruled out for the work. */
const NARROWING = { gap: 0.03, passes: 30, cells: 1e6 };

/** A stage takes at most `share` of the work that is left, and at most `work`. */
interface Allowance {
  share: number;
  work: number;
}

interface ClimbPlan extends Allowance {
  passes: number;
  fewestPasses: number;
  /** Without these, it is by the volume method. */
  steps?: Omit<Climb, 'passes'>;
}

/** The first climb needs passes to get near; after it, fine cells matter more. */
const FIRST_CLIMB: ClimbPlan = {
  passes: 60,
  fewestPasses: 40,
  share: 0.25,
  work: 5e9,
  steps: { firstStep: 0.6, lastStep: 0.05 },
};
const SECOND_CLIMB: ClimbPlan = {
  passes: 300,
  fewestPasses: 30,
  share: 0.7,
  work: 3e10,
  steps: { firstStep: 0.25, lastStep: 0.003 },
};
const ONLY_CLIMB: ClimbPlan = {
  passes: 300,
  fewestPasses: 60,
  share: 0.9,
  work: Infinity,
  steps: { firstStep: 0.5, lastStep: 0.01 },
};
/** With changeovers, for each pair of jobs. With less, two climbs would each have too few passes. */
const WORK_FOR_TWO_CLIMBS = 7e4;
const LAST_CLIMB: ClimbPlan = { passes: 2000, fewestPasses: 30, share: 0.4, work: 2e11 };
const FIRST_GUIDE: Allowance = { share: 0.6, work: 2e10 };
const LAST_GUIDE: Allowance = { share: 0.4, work: 1e11 };
/** With less work left than this, a second guide would not pay for itself. */
const WORK_FOR_TWO_GUIDES = 5e9;
/** Past this work for unordered paths, it is quicker to turn to ordered ones before the first guide. */
const SLOW_GUIDE = 1e9;
/** How far a guide is tried before a better one is looked for: see `Widening.upTo`. */
type Trial = [width: number, leastShare?: number];
const TRIALS = {
  withChangeovers: [1024],
  whileItPays: [4096, 0.08],
  toCompare: [256],
  whole: [Infinity],
} satisfies Record<string, Trial>;

/**
 * Raises the bound from these multipliers, and tries ever wider exact searches. It ends when it can do
 * no more, or when the bound has stopped rising, and so leaves the thread to the search for plans.
 */
export function* prove(context: SearchContext, multipliers: Float64Array): Task {
  const { problem, best } = context;
  const proof = new Proof(context, multipliers);
  // Prices of time know nothing of changeovers, so the multipliers may have far to rise.
  const marginal =
    problem.familyCount > 1 ? yield* marginalCosts(shopOf(problem), best.order) : multipliers;
  const expected = marginal.map((cost, job) => Math.max(cost, multipliers[job]));
  if (problem.familyCount > 1 && context.remainingWork() < WORK_FOR_TWO_CLIMBS * problem.size ** 2)
    return yield* proof.climb(ONLY_CLIMB, expected);
  yield* proof.climb(FIRST_CLIMB, expected);
  // Then a plan may well cost nothing, and only the search can show that.
  if (problem.familyCount > 1 && best.bound <= 0) return;
  const mayProve = gapOf(best) * problem.size < PROMISING_GAP && problem.familyCount > 1;
  yield* proof.climb(mayProve ? { ...SECOND_CLIMB, share: SECOND_CLIMB.share / 2 } : SECOND_CLIMB);
  yield* problem.familyCount > 1 ? searchForwards(proof, context) : searchEitherWay(proof, context);
}

/** With changeovers, a search from the last job is hardly ever the stronger. */
function* searchForwards(proof: Proof, context: SearchContext): Task {
  const hasTime = context.remainingWork() >= WORK_FOR_TWO_GUIDES;
  yield* proof.search(FIRST_GUIDE, hasTime ? TRIALS.withChangeovers : TRIALS.whole);
  if (!hasTime) return;
  yield* proof.turnToOrder(LAST_CLIMB);
  yield* proof.climb(LAST_CLIMB);
  yield* proof.search(LAST_GUIDE, TRIALS.whole);
}

/** A search is widest where many orders cost the same, and does best to come there last. */
function* searchEitherWay(proof: Proof, context: SearchContext): Task {
  const hasTime = (): boolean => context.remainingWork() >= WORK_FOR_TWO_GUIDES;
  if (proof.guideWork > SLOW_GUIDE && hasTime()) yield* proof.turnToOrder(LAST_CLIMB);
  const first = yield* proof.search(FIRST_GUIDE, TRIALS.whileItPays);
  yield* proof.turnToOrder(LAST_CLIMB);
  if (!proof.isNarrowed && !hasTime()) {
    if (first) yield* first.upTo();
    return;
  }
  yield* proof.search(FIRST_GUIDE, TRIALS.whileItPays, { isMirrored: true });
  yield* proof.climb(LAST_CLIMB);
  const backward = yield* proof.search(LAST_GUIDE, TRIALS.toCompare, { isMirrored: true });
  const forward = (yield* proof.search(LAST_GUIDE, TRIALS.toCompare)) ?? first;
  const stronger = backward && backward.bound > (forward?.bound ?? -Infinity) ? backward : forward;
  if (stronger) yield* stronger.upTo();
}

class Proof {
  /** About what a guide takes on the paths of the last climb. */
  guideWork = 0;
  private readonly context: SearchContext;
  private readonly multipliers: Float64Array;
  private problem: Problem;
  /** Where known: the times from the start at which each job can end in a plan that beats the best. */
  private ends: Stretch[] | undefined;

  constructor(context: SearchContext, multipliers: Float64Array) {
    this.context = context;
    this.multipliers = multipliers;
    this.problem = context.problem;
  }

  get isNarrowed(): boolean {
    return this.ends !== undefined;
  }

  /** `expected` is about where the multipliers will end up. */
  *climb(plan: ClimbPlan, expected = this.multipliers): Task {
    const { multipliers } = this;
    const { best, remainingWork } = this.context;
    const budget = this.budgetOf(plan, plan.fewestPasses);
    budget.isPrecise = gapOf(best) < NARROW_GAP;
    const paths =
      (yield* this.choose(budget, expected)) ??
      (yield* this.choose({ ...budget, fewestPasses: plan.fewestPasses / 2 }, expected));
    if (!paths) return;
    this.guideWork = 2 * multipliers.length * paths.work;
    const passes = Math.min(plan.passes, Math.floor(budget.work / paths.work));
    yield* plan.steps
      ? ascend([paths], multipliers, { ...plan.steps, passes, remainingWork }, best)
      : ascendByVolume([paths], multipliers, passes, best);
    if (paths instanceof OrderedPaths && paths.isWhole) yield* this.narrow(paths);
  }

  /** Where ordered paths were too slow to climb with, one pass may narrow the ends until they are not. */
  *turnToOrder(allowance: Allowance): Task {
    const { problem } = this;
    if (this.ends || findHorizon(problem).end - problem.start > NARROWING.cells) return;
    if (gapOf(this.context.best) > NARROWING.gap) return;
    const paths = yield* orderedPathsOn(problem, allEnds(problem, 1), this.budgetOf(allowance, 10));
    if (paths) yield* this.narrow(paths);
  }

  /** Builds a guide, and tries it. Null where there is no guide to be had, or no hope. */
  *search(allowance: Allowance, trial: Trial, { isMirrored = false } = {}): Task<Widening | null> {
    const { context } = this;
    const { problem, best } = context;
    if (problem.size > MOST_JOBS_FOR_PROOF || gapOf(best) * problem.size > WIDEST_GAP_TO_SEARCH)
      return null;
    // Past a horizon that is cut short, a job may end at any time.
    const { isCutShort } = findHorizon(this.problem);
    if (isMirrored && isCutShort) return null;
    const tables = 2 * problem.size;
    const slots = MOST_GUIDE_ENTRIES / tables;
    const paths = yield* this.choose({ ...this.budgetOf(allowance, tables), slots, isMirrored });
    if (!paths) return null;
    const guide = new CompletionGuide(paths, this.multipliers);
    const ownGap = 1 - (yield* guide.firstBound()) / best.cost;
    if (ownGap > TOO_COARSE.timesGap * gapOf(best) && ownGap * problem.size > TOO_COARSE.gap)
      return null;
    yield* guide.build(best.cost);

    const ends = isCutShort ? undefined : this.ends;
    const course = isMirrored
      ? backwardCourse(problem, paths.cells, ends)
      : forwardCourse(problem, ends);
    const searches = new Widening(context, guide, course);
    yield* searches.upTo(...trial);
    return searches;
  }

  private budgetOf({ share, work }: Allowance, fewestPasses: number): PassBudget {
    const allowed = Math.min(work, share * this.context.remainingWork());
    return { work: allowed, fewestPasses, isPrecise: true, isAlone: true };
  }

  private *choose(budget: PassBudget, expected = this.multipliers): Task<Paths | null> {
    const { context, ends } = this;
    // Allowing for a changeover before every job would make the horizon far too long.
    if (!ends && context.problem.familyCount > 1)
      [this.problem] = withPlanHorizons([context.problem], context.best.order);
    const { problem } = this;
    const narrowed =
      ends && (yield* orderedPathsOn(problem, { ...allEnds(problem, 1), ends }, budget));
    return narrowed ?? (yield* choosePaths(problem, expected, budget));
  }

  private *narrow(paths: OrderedPaths): Task {
    const { multipliers } = this;
    const { best } = this.context;
    if (gapOf(best) > NARROWING.gap) return;
    const path = yield* paths.cheapestPath(multipliers);
    const bound = multipliers.reduce((sum, multiplier) => sum + multiplier, path);
    const slack = boundToBeat(best.cost, 3 * paths.roundingError(multipliers)) - bound;
    this.ends = (yield* paths.narrowEnds(slack, NARROWING.passes * paths.work)) ?? this.ends;
  }
}
