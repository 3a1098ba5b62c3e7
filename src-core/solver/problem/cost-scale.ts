import { isLocked, isNever, type Problem } from './problem.ts';
import type { Shop } from './shop.ts';

/** Few moves make a job miss its date, so a miss cost counts only in part. */
const MISS_SHARE = 0.3;

/** What it typically costs to move a job by the length of another. Temperatures and steps are multiples of it. */
export function costScale(problem: Problem): number {
  const jobs = Array.from({ length: problem.size }, (_, job) => job).filter(
    (job) => !isLocked(problem, job),
  );
  const rate = positiveMedian(
    jobs.map((job) => Math.max(problem.tardinessCost[job], problem.earlinessCost[job])),
  );
  const longest = longestUsualChangeover(problem);
  const pairs = [...problem.changeoverTime.keys()].filter(
    (pair) => problem.changeoverTime[pair] <= longest && !isNever(problem, pair),
  );
  const typical = (table: Float64Array): number => positiveMedian(pairs.map((pair) => table[pair]));
  const length = meanDuration(problem) + typical(problem.changeoverTime);
  const miss = problem.rules ? positiveMedian([...problem.rules.missCost]) : 0;
  return Math.max(1, rate * length + typical(problem.changeoverCost) + MISS_SHARE * miss);
}

export function shopScale({ machines }: Shop): number {
  const sample = [...new Set(machines)].slice(0, 8);
  return sample.reduce((sum, problem) => sum + costScale(problem), 0) / sample.length;
}

/** One that takes longer than all the jobs together stands for "never", and says nothing of good plans. */
export function longestUsualChangeover({ changeoverTime, maxDuration }: Problem): number {
  const work = maxDuration.reduce((sum, duration) => sum + duration, 0);
  return changeoverTime.reduce((most, time) => (time > most && time <= work ? time : most), 0);
}

export function meanDuration({ maxDuration, size }: Problem): number {
  return Math.max(1, maxDuration.reduce((sum, duration) => sum + duration, 0) / Math.max(1, size));
}

function positiveMedian(values: readonly number[]): number {
  const sorted = Float64Array.from(values.filter((value) => value > 0)).sort();
  return sorted.length > 0 ? sorted[sorted.length >> 1] : 0;
}
