import { costScale, meanDuration } from '../problem/cost-scale.ts';
import { type Findings } from '../tasks/findings.ts';
import { geometric } from '../../base/portable-math.ts';
import type { Task } from '../tasks/task.ts';
import type { Relaxation } from './relaxation.ts';
import { MachinePaths } from './machine-paths.ts';
import { Steps } from './steps.ts';

/** A long job's multiplier holds more machine time, so this much of its step goes by its length. */
const STEP_BY_LENGTH = 0.8;

export interface Climb {
  passes: number;
  /** Multiples of the cost scale. The step shrinks from the first to the last. */
  firstStep: number;
  lastStep: number;
}

/**
 * Raises the relaxation's bound by subgradient steps: a job that the cheapest path skips earns
 * more, and one it repeats less. Leaves the best multipliers it found in `multipliers`.
 */
export function* ascend(
  machines: readonly Relaxation[],
  multipliers: Float64Array,
  climb: Climb,
  best: Findings,
): Task {
  const { problem } = machines[0];
  const paths = new MachinePaths(machines);
  const { runs, ceilings } = paths;
  const scale = costScale(problem);
  const typicalLength = meanDuration(problem);
  const steps = new Steps(problem.size, 1);
  const trial = multipliers.map((multiplier, job) => Math.min(multiplier, ceilings[job]));
  let highest = -Infinity;

  for (let pass = 0; pass < climb.passes; pass++) {
    const bound = yield* paths.bound(trial, best);
    if (bound > highest) {
      highest = bound;
      multipliers.set(trial);
    }
    const step = scale * geometric(climb.firstStep, climb.lastStep, pass / climb.passes);
    for (let job = 0; job < problem.size; job++) {
      const size =
        step * (1 - STEP_BY_LENGTH + (STEP_BY_LENGTH * problem.maxDuration[job]) / typicalLength);
      trial[job] = Math.min(ceilings[job], trial[job] + size * steps.next(job, 1 - runs[job]));
    }
  }
}
