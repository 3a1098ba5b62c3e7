import type { Problem } from '../../problem/problem.ts';
import { longestUsualChangeover } from '../../problem/cost-scale.ts';

/** A job that waits this many times longer than all before it take is a placeholder. */
const FAR = 4;

/**
 * The time that the relaxation covers. In an optimal schedule that ends as early as it can, some job
 * of the last block waits for nothing, which gives an end. A few far dates or a huge changeover would
 * put that so late that no fine cells fit, so they are left out, and the horizon `isCutShort`.
 */
export function findHorizon(problem: Problem): { end: number; isCutShort: boolean } {
  if (problem.horizon !== undefined) return { end: problem.horizon, isCutShort: true };
  const { size, start, release, due, minDuration, maxDuration, earlinessCost } = problem;
  const changeover = longestUsualChangeover(problem);
  const work = maxDuration.reduce((sum, duration) => sum + duration + changeover, 0);
  const waits = release
    .map((time, job) => Math.max(time, earlinessCost[job] > 0 ? due[job] - minDuration[job] : time))
    .sort();

  let lastWait = start;
  for (const [count, wait] of waits.entries()) {
    const isFar = 4 * count >= size && wait - start > FAR * (lastWait - start + work);
    if (isFar) return { end: lastWait + work, isCutShort: true };
    lastWait = Math.max(lastWait, wait);
  }
  return {
    end: lastWait + work,
    isCutShort: problem.changeoverTime.some((time) => time > changeover),
  };
}
