import type { Problem } from '../problem/problem.ts';
import type { Curve } from './curve.ts';

/**
 * Writes to `target` the prefix curve of `source` followed by `job`.
 *
 * The job starts no sooner than `earliest`, and ending after `latest` earns it nothing. A narrow
 * corridor keeps curves short; the costs inside it can still be reached, if not always the least.
 */
export function appendJob(
  problem: Problem,
  source: Curve,
  job: number,
  target: Curve,
  earliest: number,
  latest: number,
): void {
  const from = source.pieces;
  const used = source.used;
  const to = target.reserve(used + 6);
  const family = problem.family[job];
  const changeover = source.family * problem.familyCount + family;
  let shift = problem.changeoverTime[changeover];
  let time = source.start + shift;
  let value = source.value + problem.changeoverCost[changeover];
  let i = 0;

  // Cut off what lies before the release.
  const release = problem.release[job] > earliest ? problem.release[job] : earliest;
  if (time < release) {
    for (; i < used && from[i] + shift <= release; i += 2) {
      value += from[i + 1] * (from[i] + shift - time);
      time = from[i] + shift;
    }
    if (i < used) value += from[i + 1] * (release - time);
    time = release;
  }

  const shortest = problem.minDuration[job];
  const due = problem.due[job];
  const early = problem.earlinessCost[job];
  const late = problem.tardinessCost[job];
  const slowing = -problem.speedupCost[job];
  let range = problem.maxDuration[job] - shortest;
  time += shortest;
  shift += shortest;
  target.start = time;
  target.value =
    value - slowing * range + (time > due ? late * (time - due) : early * (due - time));
  target.family = family;

  // Merge in the piece for slowing down, add the due date's slopes, and stop where it no longer falls.
  let out = 0;
  while (time < latest) {
    let end = Infinity;
    let slope = 0;
    if (range > 0 && (i === used || from[i + 1] >= slowing)) {
      shift += range;
      end = time + range;
      range = 0;
      if (i < used && from[i + 1] === slowing) continue;
      slope = slowing;
    } else if (i < used) {
      end = from[i] + shift;
      slope = from[i + 1];
      i += 2;
    }
    if (time < due) {
      if (slope - early >= 0) break;
      time = end < due ? end : due;
      to[out++] = time;
      to[out++] = slope - early;
      if (end <= due) continue;
    }
    if (slope + late >= 0) break;
    time = end;
    to[out++] = end;
    to[out++] = slope + late;
  }
  target.used = out;
}

/** The least cost of a prefix, however late it ends. */
export function leastCost(prefix: Curve): number {
  let { start: time, value } = prefix;
  for (let i = 0; i < prefix.used; i += 2) {
    value += prefix.pieces[i + 1] * (prefix.pieces[i] - time);
    time = prefix.pieces[i];
  }
  return value;
}
