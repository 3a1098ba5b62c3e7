import { isLocked, type Order, type Problem } from '../problem/problem.ts';
import { bestTimes, keepsLocks } from '../timing/best-times.ts';
import { assignMachines } from '../../model/assign-machines.ts';
import { joinOrders, splitOrder } from '../../model/order.ts';
import type { Shop } from '../problem/shop.ts';
import { lastGoodEnd } from '../timing/end-cost.ts';
import { earliestStart, passTimes } from '../timing/pass-times.ts';

/**
 * Turns any order, even a partial or empty one, into a full order that keeps the locks. Missing
 * jobs go in by due date. Unlocked jobs stay in sequence, unless they must bridge two locks.
 */
export function completeOrder(problem: Problem, partial: Order): number[] {
  return aroundLocks(
    problem,
    partial.length === problem.size ? [...partial] : addMissing(problem, partial),
  );
}

/** The same over all machines. A job that is missing, or cannot run where it stands, goes to the machine that ends it soonest. */
export function completeShopOrder(shop: Shop, partial: Order): number[] {
  const { machines } = shop;
  const orders = splitOrder(partial, machines.length);
  if (machines.length === 1) return completeOrder(machines[0], orders[0]);
  const fixed = framedJobs(shop);
  const entries = orders.flatMap((wanted, m) => {
    const jobs = wanted.filter((job) => !machines[m].barred[job] && (fixed.get(job) ?? m) === m);
    const { end } = passTimes(machines[m], jobs);
    return jobs.map((job, position) => ({ job, m, end: end[position] }));
  });
  const present = new Set(entries.map(({ job }) => job));
  for (const { job, m } of entries) fixed.set(job, m);
  for (let job = 0; job < shop.size; job++) {
    if (!present.has(job)) entries.push({ job, m: 0, end: wantedEnd(machines[0], job) });
  }
  return dealOut(
    shop,
    entries.sort((a, b) => a.end - b.end).map(({ job }) => job),
    fixed,
  );
}

/** Keeps this sequence of all jobs as far as the locks allow, and gives each the machine that ends it soonest. */
export function dealOut(
  shop: Shop,
  sequence: readonly number[],
  fixed = framedJobs(shop),
): number[] {
  const { instance, machines } = shop;
  const orders = machines.length > 1 ? assignMachines(instance, sequence, fixed) : [[...sequence]];
  return joinOrders(orders.map((jobs, m) => aroundLocks(machines[m], jobs)));
}

/** One machine's order, which must hold its whole lock frame, changed only if it breaks a lock. */
export function aroundLocks(problem: Problem, order: number[]): number[] {
  return keepsLocks(problem, order) ? order : fitAroundLocks(problem, order);
}

function framedJobs({ machines }: Shop): Map<number, number> {
  return new Map(machines.flatMap(({ lockFrame }, m) => lockFrame.map((job) => [job, m] as const)));
}

function wantedEnd(problem: Problem, job: number): number {
  return Math.max(lastGoodEnd(problem, job), problem.release[job] + problem.maxDuration[job]);
}

function addMissing(problem: Problem, partial: Order): number[] {
  const present = new Set(partial);
  const { end } = bestTimes(problem, partial);
  const entries = Array.from(partial, (job, position) => ({ job, end: end[position] }));
  for (let job = 0; job < problem.size; job++) {
    if (!present.has(job)) entries.push({ job, end: wantedEnd(problem, job) });
  }
  return entries.sort((a, b) => a.end - b.end).map(({ job }) => job);
}

/** When the machine is free, and the family it is set up for. */
type Machine = readonly [time: number, family: number];

/** A lock runs when the order reaches it, or when the next job would not fit before it at normal speed. */
function fitAroundLocks(problem: Problem, wanted: readonly number[]): number[] {
  const { lockFrame } = problem;
  const placeInFrame = new Map(lockFrame.map((job, place) => [job, place]));
  const run = ([time, family]: Machine, job: number, durations: Float64Array): Machine => {
    const ready = time + problem.changeoverTime[family * problem.familyCount + problem.family[job]];
    return [
      earliestStart(problem, job, ready, durations[job]) + durations[job],
      problem.family[job],
    ];
  };

  const order: number[] = [];
  let machine: Machine = [problem.start, problem.initialFamily];
  let next = 0;
  const reachesNextLock = (from: Machine): boolean => {
    for (let place = next; ; place++) {
      from = run(from, lockFrame[place], problem.minDuration);
      if (isLocked(problem, lockFrame[place])) return from[0] <= problem.due[lockFrame[place]];
    }
  };
  const runThroughNextLock = (): void => {
    do {
      machine = run(machine, lockFrame[next], problem.minDuration);
      order.push(lockFrame[next]);
    } while (!isLocked(problem, lockFrame[next++]));
  };

  for (const job of wanted) {
    const place = placeInFrame.get(job);
    if (place !== undefined) {
      if (place === next) runThroughNextLock();
      continue;
    }
    // At normal speed a job that cannot pause may fit in no stretch at all.
    const durations = problem.rules?.noPause[job] ? problem.minDuration : problem.maxDuration;
    while (next < lockFrame.length && !reachesNextLock(run(machine, job, durations)))
      runThroughNextLock();
    machine = run(machine, job, durations);
    order.push(job);
  }
  return [...order, ...lockFrame.slice(next)];
}
