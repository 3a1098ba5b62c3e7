import { splitOrder } from '../../model/order.ts';
import { longestUsualChangeover } from '../problem/cost-scale.ts';
import { isLocked, type Problem } from '../problem/problem.ts';
import { mapMachines, plainProblem, type Shop } from '../problem/shop.ts';
import { offerOrder, type ShopContext } from '../tasks/findings.ts';
import { recombine } from '../tasks/recombine.ts';
import type { Task } from '../tasks/task.ts';
import { bestTimes, shopCost } from '../timing/best-times.ts';
import { improveShop } from './improve-shop.ts';

/** The copy takes its speeds from a plan, so the shop's own search goes first. */
export const BEFORE_COPY = { perJob: 3e5, share: 0.1 };
export const COPY_SHARE = 0.7;
/** Work for each pair of jobs. */
const MOST_EFFORT = 4e5;
/** In multiples of all the work. */
const FAR = 4;
/** Of the cost: what goes to being early and to speeding up, or with changeovers to being early alone. */
const MOST_SHARE = { timing: 0.1, early: 0.6 };
/** Jobs for each machine. Past this the search of the copy has no time to get far. */
const LARGE_PLAN = 800;
const WORK_TO_TIME_A_JOB = 300;

/** What an order's best times come to. */
interface Timing {
  earlyCost: number;
  speedupCost: number;
  /** By job: how much of the time that it could save it does. */
  savedShares: Float64Array;
}

/** Whether the copy is near enough to the shop, going by the best plan. With changeovers its quick moves make up for more. */
export function suitsRigidCopy({ shop, best }: ShopContext): boolean {
  const { machines, size } = shop;
  const { familyCount, rules } = machines[0];
  const hasChangeovers = familyCount > 1;
  // Under rules they measure better only where families form runs.
  const gainsByMoves = hasChangeovers && (!rules || 2 * familyCount <= size);
  const isSmall = size <= LARGE_PLAN * machines.length;
  if ((!hasChangeovers && !isSmall) || best.cost >= shop.breachCost) return false;
  const cost = shop.lateJobCost > 0 ? best.cost % shop.lateJobCost : best.cost;
  const { earlyCost, speedupCost } = timingOf(shop, best.order);
  if (gainsByMoves && isSmall) return earlyCost < MOST_SHARE.early * cost;
  return earlyCost + speedupCost < MOST_SHARE.timing * cost;
}

/**
 * The order often hardly depends on idle time or on the last speed-up. So for `share` of the
 * work this searches a copy that never waits and has the speeds of the best plan, which is timed in
 * one pass.
 */
export function* searchRigidCopy(context: ShopContext, share: number): Task {
  const { shop, best } = context;
  const { savedShares } = timingOf(shop, best.order);
  const copy = mapMachines(shop, (problem) => rigidCopy(problem, savedShares));
  const found = { order: best.order, cost: shopCost(copy, best.order), bound: 0 };
  let [done, passedOn] = [0, found.order];
  const remainingWork = (): number =>
    Math.max(
      0,
      Math.min(share * (done + context.remainingWork()), MOST_EFFORT * shop.size ** 2) - done,
    );
  for (const step of improveShop({ ...context, shop: copy, best: found, remainingWork })) {
    const work = found.order === passedOn ? 0 : passOn(context, found.order);
    passedOn = found.order;
    done += step + work;
    yield step + work;
    if (remainingWork() === 0 || found.cost === 0) return;
  }
}

/** Returns the work done. */
function passOn({ shop, best }: ShopContext, order: Int32Array): number {
  const problem = plainProblem(shop);
  const cost = shopCost(shop, order);
  if (problem) return recombine(problem, best, order, cost);
  offerOrder(best, order, cost);
  return WORK_TO_TIME_A_JOB * shop.size;
}

function timingOf({ machines, size }: Shop, order: Int32Array): Timing {
  const timing = { earlyCost: 0, speedupCost: 0, savedShares: new Float64Array(size) };
  splitOrder(order, machines.length).forEach((jobs, m) => {
    const { earlinessCost, speedupCost, due, minDuration, maxDuration } = machines[m];
    const { start, end } = bestTimes(machines[m], jobs);
    jobs.forEach((job, k) => {
      const saved = maxDuration[job] - (end[k] - start[k]);
      timing.earlyCost += earlinessCost[job] * Math.max(0, due[job] - end[k]);
      timing.speedupCost += speedupCost[job] * saved;
      timing.savedShares[job] = saved / Math.max(1, maxDuration[job] - minDuration[job]);
    });
  });
  return timing;
}

function rigidCopy(problem: Problem, savedShares: Float64Array): Problem {
  const durations = problem.maxDuration.map(
    (longest, job) => longest - Math.round(savedShares[job] * (longest - problem.minDuration[job])),
  );
  return {
    ...problem,
    release: withFarJobsHeld(problem, durations),
    minDuration: durations,
    maxDuration: durations,
    neverWaits: true,
    speedupCost: new Float64Array(problem.size),
  };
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
