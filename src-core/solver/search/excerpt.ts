import { pickJobs } from '../problem/parts.ts';
import { FORBIDDEN, type Problem } from '../problem/problem.ts';
import type { Times } from '../timing/times.ts';

/**
 * The jobs at the positions [from, to) of an order as a problem of their own, numbered in that
 * order. The jobs outside keep their times: the machine is free when the one before ends, and the
 * last job is locked, unless it is the last of all.
 */
export function excerpt(
  problem: Problem,
  order: Int32Array,
  times: Times,
  from: number,
  to: number,
): Problem {
  const jobs = order.subarray(from, to);
  const part: Problem = {
    ...pickJobs(problem, [...jobs]),
    start: from > 0 ? times.end[from - 1] : problem.start,
    initialFamily: from > 0 ? problem.family[order[from - 1]] : problem.initialFamily,
  };
  if (to < order.length) {
    const last = jobs.length - 1;
    part.release[last] = times.start[to - 1];
    part.due[last] = times.end[to - 1];
    part.minDuration[last] = part.maxDuration[last] = times.end[to - 1] - times.start[to - 1];
    part.tardinessCost[last] = FORBIDDEN;
  }
  return part;
}
