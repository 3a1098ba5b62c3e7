import { longestUsualChangeover } from '../problem/cost-scale.ts';
import { isLocked, type Problem } from '../problem/problem.ts';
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
/** Of the cost: what goes to being early and to speeding up, or with changeovers to being early alone. */
const MOST_SHARE = { timing: 0.1, early: 0.6 };
/** Past this the search of the copy has no time to get far. */
const LARGE_PLAN = 800;

/** Whether the copy is near enough to the problem, going by the best plan. With changeovers its quick moves make up for more. */
export function suitsRigidCopy({ problem, best }: SearchContext): boolean {
  const { earlinessCost, speedupCost, due, maxDuration } = problem;
  const { start, end } = bestTimes(problem, best.order);
  let [early, speedUps] = [0, 0];
  best.order.forEach((job, k) => {
    early += earlinessCost[job] * Math.max(0, due[job] - end[k]);
    speedUps += speedupCost[job] * (maxDuration[job] - (end[k] - start[k]));
  });
  const [hasChangeovers, isSmall] = [problem.familyCount > 1, problem.size <= LARGE_PLAN];
  if (hasChangeovers && isSmall) return early < MOST_SHARE.early * best.cost;
  return (hasChangeovers || isSmall) && early + speedUps < MOST_SHARE.timing * best.cost;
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
  const copy = {
    ...problem,
    release: withFarJobsHeld(problem, durations),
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

/** Releases that keep a job due long after all the work there. It would otherwise gain from every delay. */
function withFarJobsHeld(problem: Problem, durations: Float64Array): Float64Array {
  const { start, release, due, earlinessCost } = problem;
  const changeover = longestUsualChangeover(problem);
  const work = durations.reduce((sum, length) => sum + length + changeover, 0);
  return release.map((time, job) =>
    earlinessCost[job] > 0 && !isLocked(problem, job) && due[job] > start + FAR * work
      ? Math.max(time, due[job] - durations[job])
      : time,
  );
}
