import { isLocked, type Problem } from '../model/problem.ts';

/** What it typically costs to move a job by the length of another. Temperatures and steps are multiples of it. */
export function costScale(problem: Problem): number {
  const jobs = Array.from({ length: problem.size }, (_, job) => job).filter(
    (job) => !isLocked(problem, job),
  );
  const rate = positiveMedian(
    jobs.map((job) => Math.max(problem.tardinessCost[job], problem.earlinessCost[job])),
  );
  const length = meanDuration(problem) + positiveMedian([...problem.changeoverTime]);
  return Math.max(1, rate * length + positiveMedian([...problem.changeoverCost]));
}

export function meanDuration({ maxDuration, size }: Problem): number {
  return Math.max(1, maxDuration.reduce((sum, duration) => sum + duration, 0) / Math.max(1, size));
}

function positiveMedian(values: readonly number[]): number {
  const sorted = Float64Array.from(values.filter((value) => value > 0)).sort();
  return sorted.length > 0 ? sorted[sorted.length >> 1] : 0;
}
