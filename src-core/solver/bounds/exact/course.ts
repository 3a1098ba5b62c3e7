import type { Problem } from '../../problem/problem.ts';
import type { Curve } from '../../timing/curve.ts';
import { appendJob } from '../../timing/prefix.ts';
import { twinsBefore } from '../cells/twins.ts';
import type { Stretch } from '../network/rows.ts';

/** The end of an order that the exact search grows it from, with time as it runs from there. */
export interface Course {
  /** By job: the times at which it can be over in a plan that beats the best. */
  firstEnd: Float64Array;
  lastEnd: Float64Array;
  /** All jobs are over by then. */
  limit: number;
  /** By job: the twin that is placed just before it, or −1. */
  twinBefore: Int32Array;
  /** Makes this the curve of no jobs. */
  begin(curve: Curve): Curve;
  /** Being over after `latest` earns the job nothing. */
  extend(source: Curve, job: number, target: Curve, latest: number): void;
  toOrder(placed: Int32Array): Int32Array;
}

/** `ends` counts from the problem's start. */
export function forwardCourse(problem: Problem, ends?: readonly Stretch[]): Course {
  const { start, due, maxDuration } = problem;
  const firstEnd = due.map((_, job) => start + (ends?.[job][0] ?? 0));
  return {
    firstEnd,
    lastEnd: due.map((_, job) => start + (ends?.[job][1] ?? Infinity)),
    limit: Infinity,
    twinBefore: twinsBefore(problem),
    begin: (curve) => curve.clear(start, problem.initialFamily),
    extend: (source, job, target, latest) =>
      appendJob(problem, source, job, target, firstEnd[job] - maxDuration[job], latest),
    toOrder: (placed) => placed,
  };
}
