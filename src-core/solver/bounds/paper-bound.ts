import { isLocked, type Problem } from '../problem/problem.ts';
import { finish, type Task } from '../tasks/task.ts';
import { joinOrders } from '../../model/order.ts';
import { pickShopJobs } from '../problem/parts.ts';
import { mapMachines, plainProblem, type Shop } from '../problem/shop.ts';
import { orderCost, shopCost } from '../timing/best-times.ts';
import { leastEndCost } from '../timing/end-cost.ts';
import { newCurves } from '../timing/curve.ts';
import { appendJob, leastCost } from '../timing/prefix.ts';
import { solveEverySubset } from './every-subset.ts';

const GROUP_SIZE = 7;
const MOST_MACHINES_FOR_GROUPS = 3;
const MOST_JOBS_FOR_GROUPS = 1000;
const WORK_PER_NODE = 150;

/**
 * The paper's §9: the jobs, by due date, in groups of seven, each solved exactly on a machine of
 * its own. Groups could share a changeover, so they are solved without any, and each family's
 * cheapest way in is added once.
 */
export function* paperBound(shop: Shop): Task<number> {
  const jobs = Array.from({ length: shop.size }, (_, job) => job);
  if (jobs.length <= GROUP_SIZE) return yield* optimumOf(shop);
  const [problem] = shop.machines;
  if (!plainProblem(shop))
    return yield* shopBound(
      shop,
      jobs.sort((a, b) => problem.due[a] - problem.due[b]),
    );
  if (hasOneOrder(problem)) return orderCost(problem, problem.lockFrame);

  const alone = withoutChangeovers(problem);
  jobs.sort((a, b) => problem.due[a] - problem.due[b]);
  let bound = leastChangeoverCost(problem);
  for (let first = 0; first < jobs.length; first += GROUP_SIZE) {
    bound += yield* bestOrderCost(alone, jobs.slice(first, first + GROUP_SIZE));
  }
  return Math.max(0, bound - curveNoise(problem, bound));
}

/** The same under rules, or with each group on all the machines. Where they are many, a group is one job. */
function* shopBound(shop: Shop, jobs: readonly number[]): Task<number> {
  const { machines } = shop;
  let bound = machines.length === 1 ? leastChangeoverCost(machines[0]) : 0;
  if (machines.length > MOST_MACHINES_FOR_GROUPS || jobs.length > MOST_JOBS_FOR_GROUPS) {
    const distinct = [...new Set(machines)];
    for (const job of jobs) {
      const open = distinct.filter(({ barred }) => !barred[job]);
      bound += Math.min(
        ...open.map((problem) =>
          leastEndCost(problem, job, problem.release[job] + problem.minDuration[job], Infinity),
        ),
      );
    }
    yield WORK_PER_NODE * jobs.length * distinct.length;
  } else {
    const alone = mapMachines(shop, withoutChangeovers);
    for (let first = 0; first < jobs.length; first += GROUP_SIZE)
      bound += yield* optimumOf(pickShopJobs(alone, jobs.slice(first, first + GROUP_SIZE)));
  }
  return bound < Number.MAX_SAFE_INTEGER ? bound : bound * (1 - 1e-13);
}

function withoutChangeovers(problem: Problem): Problem {
  return { ...problem, family: new Int32Array(problem.size), familyCount: 1, initialFamily: 0 };
}

function* optimumOf(shop: Shop): Task<number> {
  const { machines, size } = shop;
  const jobs = Array.from({ length: size }, (_, job) => job);
  const byMachine = Map.groupBy(jobs, (job) => machines.findIndex(({ barred }) => !barred[job]));
  const order = Int32Array.from(joinOrders(machines.map((_, m) => byMachine.get(m) ?? [])));
  const best = { order, cost: shopCost(shop, order), bound: 0 };
  yield* solveEverySubset(shop, best);
  yield WORK_PER_NODE * size * 2 ** size;
  return best.bound;
}

/** A curve falls from its cost at the earliest times, and past 2⁵³ loses precision on the way. */
function curveNoise(problem: Problem, cost: number): number {
  const { release, due, minDuration, maxDuration, earlinessCost, speedupCost } = problem;
  let highest = cost;
  for (let job = 0; job < problem.size; job++) {
    highest += earlinessCost[job] * Math.max(0, due[job] - release[job]);
    highest += speedupCost[job] * (maxDuration[job] - minDuration[job]);
  }
  return highest > Number.MAX_SAFE_INTEGER ? 64 * Number.EPSILON * highest : 0;
}

export function paperBoundNow(shop: Shop): number {
  return finish(paperBound(shop));
}

/** The paper's x: how far a cost lies above the bound, as a share of the bound. */
export function excessOverBound(cost: number, bound: number): number {
  return cost === bound ? 0 : (cost - bound) / bound;
}

/** Every job is locked, and no two are instants that could trade places. */
function hasOneOrder(problem: Problem): boolean {
  const { lockFrame, release, due, minDuration } = problem;
  const isTied = (job: number, place: number): boolean => {
    const before = lockFrame[place - 1];
    return place > 0 && release[job] + minDuration[job] + minDuration[before] <= due[before];
  };
  return (
    lockFrame.length === problem.size &&
    lockFrame.every((job, place) => isLocked(problem, job) && !isTied(job, place))
  );
}

/** Every family but the first is entered from another at least once. */
function leastChangeoverCost({
  family,
  familyCount,
  initialFamily,
  changeoverCost,
}: Problem): number {
  const present = [...new Set([initialFamily, ...family])];
  const sources = family.includes(0) ? present : present.filter((from) => from !== 0);
  const entries = present
    .filter((to) => to !== initialFamily && sources.length > 1)
    .map((to) =>
      Math.min(
        ...sources
          .filter((from) => from !== to)
          .map((from) => changeoverCost[from * familyCount + to]),
      ),
    );
  const sum = entries.reduce((cost, entry) => cost + entry, 0);
  return initialFamily === 0 ? sum - Math.max(0, ...entries) : sum;
}

/** Tries every order of a few jobs with no changeovers, giving up on a beginning that already costs too much. */
function* bestOrderCost(problem: Problem, jobs: readonly number[]): Task<number> {
  const prefixes = newCurves(jobs.length + 1);
  prefixes[0].clear(problem.start, problem.initialFamily);
  let best = Infinity;
  let nodes = 0;
  const extend = (depth: number, rest: number): void => {
    const prefix = prefixes[depth];
    const cost = leastCost(prefix);
    if (rest === 0) best = Math.min(best, cost);
    for (let member = 0; member < jobs.length && cost < best; member++) {
      if (!(rest & (1 << member))) continue;
      nodes++;
      appendJob(problem, prefix, jobs[member], prefixes[depth + 1], -Infinity, Infinity);
      // Other jobs in between could only add to this.
      if (leastCost(prefixes[depth + 1]) >= best) return;
      extend(depth + 1, rest ^ (1 << member));
    }
  };
  extend(0, (1 << jobs.length) - 1);
  yield nodes * WORK_PER_NODE;
  return best;
}
