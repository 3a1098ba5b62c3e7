import { longestUsualChangeover } from '../problem/cost-scale.ts';
import { isLocked } from '../problem/problem.ts';
import { shopOf } from '../problem/shop.ts';
import type { SearchContext } from '../tasks/findings.ts';
import { recombine } from '../tasks/recombine.ts';
import type { Task } from '../tasks/task.ts';
import { bestTimes, orderCost } from '../timing/best-times.ts';
import { improveShop } from './improve-shop.ts';

/** Work for each pair of jobs. */
const MOST_EFFORT = 4e5;
/** In multiples of all the work. */
const FAR = 4;
/** Of the cost: what goes to being early and to speeding up. */
const MOST_TIMING_SHARE = 0.1;
const WITH_CHANGEOVERS = { mostJobs: 800, earlyShare: 0.6 };

/**
 * Whether the copy is near enough to the problem, going by the best plan. With changeovers its quick
 * moves make up for more, unless the plan is too large for them to get far.
 */
export function suitsRigidCopy({ problem, best }: SearchContext): boolean {
  const { earlinessCost, speedupCost, due, maxDuration } = problem;
  const { start, end } = bestTimes(problem, best.order);
  let [early, speedUps] = [0, 0];
  best.order.forEach((job, k) => {
    early += earlinessCost[job] * Math.max(0, due[job] - end[k]);
    speedUps += speedupCost[job] * (maxDuration[job] - (end[k] - start[k]));
  });
  return problem.familyCount > 1 && problem.size <= WITH_CHANGEOVERS.mostJobs
    ? early < WITH_CHANGEOVERS.earlyShare * best.cost
    : early + speedUps < MOST_TIMING_SHARE * best.cost;
}

/**
 * The order often hardly depends on idle time or on the last speed-up. So for `share` of the
 * work this searches a copy that never waits and has the speeds of the best plan, which is timed in
 * one pass.
 */
export function* searchRigidCopy(context: SearchContext, share: number): Task {
  const { problem, best } = context;
  const { start, end } = bestTimes(problem, best.order);
  const durations = new Float64Array(problem.size);
  best.order.forEach((job, k) => (durations[job] = end[k] - start[k]));
  const longestChangeover = longestUsualChangeover(problem);
  // A job due long after all the work would otherwise gain from every delay.
  const span = durations.reduce((sum, length) => sum + length + longestChangeover, 0);
  const copy = {
    ...problem,
    release: problem.release.map((release, job) =>
      problem.earlinessCost[job] > 0 &&
      !isLocked(problem, job) &&
      problem.due[job] > problem.start + FAR * span
        ? Math.max(release, problem.due[job] - durations[job])
        : release,
    ),
    minDuration: durations,
    maxDuration: durations,
    neverWaits: true,
    speedupCost: new Float64Array(problem.size),
  };

  const found = { order: best.order, cost: orderCost(copy, best.order), bound: 0 };
  let [done, passedOn] = [0, found.order];
  const remainingWork = (): number =>
    Math.max(
      0,
      Math.min(share * (done + context.remainingWork()), MOST_EFFORT * problem.size ** 2) - done,
    );
  for (const step of improveShop({ ...context, shop: shopOf(copy), best: found, remainingWork })) {
    const work =
      found.order === passedOn
        ? 0
        : recombine(problem, best, found.order, orderCost(problem, found.order));
    passedOn = found.order;
    done += step + work;
    yield step + work;
    if (remainingWork() === 0 || found.cost === 0) return;
  }
}
