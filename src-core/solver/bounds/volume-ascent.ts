import { meanDuration } from '../problem/cost-scale.ts';
import type { Findings } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { MachinePaths } from './machine-paths.ts';
import type { Paths } from './cells/paths.ts';

/** The share of a new subgradient in the direction falls from the first to the last. */
const NEWEST = { first: 0.1, last: 0.01 };
const STEP = { first: 0.05, most: 1, up: 1.1, down: 0.7, patience: 12 };
/** It ends where this many passes have closed less than this share of the gap. */
const STALL = { passes: 120, share: 0.01 };

/**
 * Raises the bound by the volume method (Barahona and Anbil, 2000): each trial steps from the best
 * multipliers along an average of past subgradients, by a share of the way to the best plan's cost.
 * It needs no scale, so it also works where the costs are far smaller than the rates suggest.
 */
export function* ascendByVolume(
  machines: readonly Paths[],
  multipliers: Float64Array,
  passes: number,
  best: Findings,
): Task {
  const { problem } = machines[0];
  const paths = new MachinePaths(machines);
  const { runs, ceilings } = paths;
  const typical = meanDuration(problem);
  // A long job's multiplier holds more machine time, and moves further.
  const weights = problem.maxDuration.map((length) => 0.2 + (0.8 * length) / typical);
  const trial = multipliers.map((multiplier, job) => Math.min(multiplier, ceilings[job]));
  multipliers.set(trial);
  let highest = yield* paths.bound(trial, best);
  const direction = Float64Array.from(runs, (count) => 1 - count);
  let [share, misses, earlier] = [STEP.first, 0, -Infinity];

  for (let pass = 1; pass < passes && highest < best.cost; pass++) {
    if (pass % STALL.passes === 0) {
      if (highest - earlier < STALL.share * (best.cost - highest)) return;
      earlier = highest;
    }
    const isHeld = (job: number): boolean =>
      direction[job] > 0 && multipliers[job] >= ceilings[job];
    const size = direction.reduce(
      (sum, part, job) => (isHeld(job) ? sum : sum + weights[job] * part * part),
      1e-9,
    );
    const step = (share * (best.cost - highest)) / size;
    for (let job = 0; job < problem.size; job++)
      trial[job] = Math.min(ceilings[job], multipliers[job] + step * weights[job] * direction[job]);
    const bound = yield* paths.bound(trial, best);

    let [along, towards, distance] = [0, 0, 1e-9];
    for (let job = 0; job < problem.size; job++) {
      const change = 1 - runs[job] - direction[job];
      along += weights[job] * direction[job] * (1 - runs[job]);
      towards -= weights[job] * direction[job] * change;
      distance += weights[job] * change * change;
    }
    const most =
      NEWEST.first * (NEWEST.last / NEWEST.first + (1 - pass / passes) * (1 - pass / passes));
    const newest = Math.max(most / 10, Math.min(most, towards / distance));
    for (let job = 0; job < problem.size; job++)
      direction[job] += newest * (1 - runs[job] - direction[job]);

    if (bound > highest) {
      [highest, misses] = [bound, 0];
      multipliers.set(trial);
      if (along >= 0) share = Math.min(STEP.most, share * STEP.up);
    } else if (++misses % STEP.patience === 0) {
      share *= STEP.down;
    }
  }
}
