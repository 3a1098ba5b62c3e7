import { FORBIDDEN, type Problem } from '../problem/problem.ts';
import type { Curve } from './curve.ts';

/**
 * Writes to `target` the suffix curve of `job` followed by `source`. The job starts no sooner
 * than `earliest`, and the curve is cut off soon after `latest`: see `appendJob`.
 */
export function prependJob(
  problem: Problem,
  job: number,
  source: Curve,
  target: Curve,
  earliest: number,
  latest: number,
): void {
  const from = source.pieces;
  const used = source.used;
  const to = target.reserve(used + 8);
  const family = problem.family[job];
  const changeover = family * problem.familyCount + source.family;
  const release = problem.release[job] > earliest ? problem.release[job] : earliest;
  const early = problem.earlinessCost[job];
  const late = problem.tardinessCost[job];
  const speeding = problem.speedupCost[job];
  const longest = problem.maxDuration[job];
  let range = longest - problem.minDuration[job];

  // Times are the job's start. `due` and `shift` move right once it runs at full speed.
  let due = problem.due[job] - longest;
  let shift = -longest - problem.changeoverTime[changeover];
  let time = source.start + shift < due ? source.start + shift : due;
  let value = source.value + problem.changeoverCost[changeover] + early * (due - time);
  let i = used > 0 && source.start + shift <= time ? 0 : -2; // −2 is the source's flat part
  let out = 0;

  for (;;) {
    let end = i >= 0 ? from[i] + shift : used > 0 ? source.start + shift : Infinity;
    let slope = (i >= 0 ? from[i + 1] : 0) + (time < due ? -early : late);
    if (range > 0 && slope >= speeding) {
      end = time + range;
      slope = speeding;
      shift += range;
      due += range;
      range = 0;
    } else if (time < due && due < end) {
      end = due;
    } else {
      i += 2;
    }

    if (out === 0) {
      // Waiting is free, so the curve begins where it first rises after the release.
      if (end === Infinity && slope <= 0) break;
      if (slope <= 0 || end <= release) {
        value += slope * (end - time);
        time = end;
        continue;
      }
      if (time < release) {
        value += slope * (release - time);
        time = release;
      }
      target.start = time;
    }
    const isCutOff = time > latest || slope >= FORBIDDEN;
    time = isCutOff ? Infinity : end;
    to[out++] = time;
    to[out++] = isCutOff ? FORBIDDEN : slope;
    if (time === Infinity) break;

    // Most of a long curve lies past the due date, and only needs shifting and tilting.
    if (range > 0 || time < due || i < 0 || late === FORBIDDEN) continue;
    for (; i < used - 2 && time <= latest; i += 2) {
      to[out++] = time = from[i] + shift;
      to[out++] = from[i + 1] + late;
    }
  }
  if (out === 0) target.start = Infinity;
  target.value = value;
  target.family = family;
  target.used = out;
}
