import { isLocked, type Problem } from '../../problem/problem.ts';
import { cutCurve, type Curve } from '../../timing/curve.ts';
import { findHorizon } from '../cells/horizon.ts';
import type { TimeCells } from '../cells/time-cells.ts';
import type { Stretch } from '../network/rows.ts';
import { forwardCourse, type Course } from './course.ts';

/**
 * Grows an order from its last job. Time is mirrored as in `mirrorRows`, so the curve of the last jobs
 * has the shape of a prefix's, and a job is over at its start. The problem's horizon must not be cut short.
 */
export function backwardCourse(
  problem: Problem,
  cells: TimeCells,
  ends?: readonly Stretch[],
): Course {
  const { start, release, due, minDuration, maxDuration } = problem;
  const mirror = (time: number): number =>
    start + (cells.horizon + 1) * cells.size - 1 + start - time;
  const forward = forwardCourse(problem, ends);
  const horizon = findHorizon(problem).end;
  const mirroredDue = due.map(mirror);
  const earliest = forward.lastEnd.map((end, job) =>
    mirror(Math.min(end, horizon, isLocked(problem, job) ? due[job] : Infinity)),
  );
  const twinAfter = new Int32Array(problem.size).fill(-1);
  forward.twinBefore.forEach((twin, job) => {
    if (twin >= 0) twinAfter[twin] = job;
  });

  return {
    firstEnd: earliest.map((time, job) => time + minDuration[job]),
    lastEnd: forward.firstEnd.map((end, job) =>
      mirror(Math.max(start, release[job], end - maxDuration[job])),
    ),
    limit: mirror(start),
    twinBefore: twinAfter,
    begin: (curve) => curve.clear(mirror(horizon)),
    extend: (source, job, target, latest): void => {
      addDueCost(problem, source, job, target, earliest[job], mirroredDue[job]);
      addDuration(problem, job, target);
      cutCurve(target, -Infinity, latest);
    },
    toOrder: (placed) => placed.toReversed(),
  };
}

/** The falling part of what the last jobs and this one cost, by the job's mirrored end. */
function addDueCost(
  problem: Problem,
  source: Curve,
  job: number,
  target: Curve,
  earliest: number,
  due: number,
): void {
  const { pieces: from, used } = source;
  const to = target.reserve(used + 6);
  const changeover = problem.family[job] * problem.familyCount + source.family;
  const shift = problem.changeoverTime[changeover];
  const [early, late] = [problem.earlinessCost[job], problem.tardinessCost[job]];
  let time = source.start + shift;
  let value = source.value + problem.changeoverCost[changeover];
  let i = 0;
  while (time < earliest) {
    const end = i < used ? Math.min(earliest, from[i] + shift) : earliest;
    if (i < used) value += from[i + 1] * (end - time);
    if (i < used && end === from[i] + shift) i += 2;
    time = end;
  }
  target.start = time;
  target.value = value + (time < due ? late * (due - time) : early * (time - due));
  target.family = problem.family[job];

  let out = 0;
  for (;;) {
    const slope = (i < used ? from[i + 1] : 0) + (time < due ? -late : early);
    if (slope >= 0) break;
    const end = i < used ? from[i] + shift : Infinity;
    time = time < due && due < end ? due : end;
    if (time === end) i += 2;
    to[out++] = time;
    to[out++] = slope;
  }
  target.used = out;
}

/** Shifts the curve by the job's shortest duration, and merges in the piece for slowing down. */
function addDuration(problem: Problem, job: number, curve: Curve): void {
  const { pieces } = curve;
  const shortest = problem.minDuration[job];
  const slowing = -problem.speedupCost[job];
  const range = slowing < 0 ? problem.maxDuration[job] - shortest : 0;
  curve.start += shortest;
  curve.value -= slowing * range;
  for (let i = 0; i < curve.used; i += 2) pieces[i] += shortest;
  if (range === 0) return;

  let i = curve.used;
  for (; i > 0 && pieces[i - 1] > slowing; i -= 2) {
    pieces[i] = pieces[i - 2] + range;
    pieces[i + 1] = pieces[i - 1];
  }
  pieces[i] = (i > 0 ? pieces[i - 2] : curve.start) + range;
  pieces[i + 1] = slowing;
  curve.used += 2;
}
