import { isLocked, type Order, type Problem } from '../problem/problem.ts';
import { bestTimes, keepsLocks } from '../timing/best-times.ts';

/**
 * Turns any order, even a partial or empty one, into a full order that keeps the locks. Missing
 * jobs go in by due date. Unlocked jobs stay in sequence, unless they must bridge two locks.
 */
export function completeOrder(problem: Problem, partial: Order): number[] {
  const order = partial.length === problem.size ? [...partial] : addMissing(problem, partial);
  return keepsLocks(problem, order) ? order : fitAroundLocks(problem, order);
}

function addMissing(problem: Problem, partial: Order): number[] {
  const present = new Set(partial);
  const wantedEnd = (job: number): number =>
    Math.max(problem.due[job], problem.release[job] + problem.maxDuration[job]);
  const { end } = bestTimes(problem, partial);
  const entries = Array.from(partial, (job, position) => ({ job, end: end[position] }));
  for (let job = 0; job < problem.size; job++) {
    if (!present.has(job)) entries.push({ job, end: wantedEnd(job) });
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
    return [Math.max(ready, problem.release[job]) + durations[job], problem.family[job]];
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
    while (next < lockFrame.length && !reachesNextLock(run(machine, job, problem.maxDuration)))
      runThroughNextLock();
    machine = run(machine, job, problem.maxDuration);
    order.push(job);
  }
  return [...order, ...lockFrame.slice(next)];
}
