import { splitOrder } from '../../model/order.ts';
import { costScale, meanDuration } from '../problem/cost-scale.ts';
import { type Findings } from '../tasks/findings.ts';
import { geometric } from '../../base/portable-math.ts';
import type { Task } from '../tasks/task.ts';
import type { Paths } from './cells/paths.ts';
import { MachinePaths } from './machine-paths.ts';
import { forEachTent, Steps } from './steps.ts';

/** A long job's multiplier holds more machine time, so this much of its step goes by its length. */
const STEP_BY_LENGTH = 0.8;
/** In jobs on either side, on one machine. */
const TENT_WIDTHS = [40, 200];
const TENT = { step: 1.5, usualExcess: 0.05 };
/** The share of each trial in a running mean of them, which is calmer than any one. */
const NEWEST_SHARE = 0.12;
const SPARE_PASSES = 3;

export interface Climb {
  passes: number;
  /** Multiples of the cost scale. The step shrinks from the first to the last. */
  firstStep: number;
  lastStep: number;
  /** Where this runs out before the passes do, the step shrinks sooner. */
  remainingWork?: () => number;
}

/**
 * Raises the bound by subgradient steps: a job that the cheapest path skips earns more, and one it
 * repeats less. That is too noisy to show that all the jobs of a busy week should earn more, so those
 * that the best plan runs at about the same time also move together. Leaves the best multipliers it
 * found in `multipliers`.
 */
export function* ascend(
  machines: readonly Paths[],
  multipliers: Float64Array,
  climb: Climb,
  best: Findings,
): Task {
  const { problem } = machines[0];
  const paths = new MachinePaths(machines);
  const { runs, ceilings } = paths;
  const scale = costScale(problem);
  const typicalLength = meanDuration(problem);
  const lengths = problem.maxDuration.map((length) => length / typicalLength);
  const inTurn = jobsInTurn(best.order, machines.length);
  const steps = new Steps(problem.size, 1);
  const tents = TENT_WIDTHS.map((width) => ({
    width: width * machines.length,
    steps: new Steps(problem.size + 1, TENT.usualExcess),
  }));
  const trial = multipliers.map((multiplier, job) => Math.min(multiplier, ceilings[job]));
  const mean = trial.slice();
  let highest = -Infinity;

  const passWork = [...new Set(machines)].reduce((sum, { work }) => sum + work, 1);
  for (let pass = 0, passes = climb.passes; pass < passes && highest < Infinity; pass++) {
    const affordable = Math.floor((climb.remainingWork?.() ?? Infinity) / passWork);
    passes = Math.min(passes, pass + Math.max(1, affordable - SPARE_PASSES));
    if (pass === passes - 1) trial.set(mean);
    const bound = yield* paths.bound(trial, best);
    if (bound > highest) {
      highest = bound;
      multipliers.set(trial);
    }
    const step = scale * geometric(climb.firstStep, climb.lastStep, pass / passes);
    // A job at its ceiling may stay out.
    const lack = lengths.map((_, job) =>
      runs[job] === 0 && trial[job] >= ceilings[job] ? 0 : 1 - runs[job],
    );
    for (const tent of tents) {
      forEachTent(problem.size, tent.width, (index, first, last, height) => {
        let [excess, total] = [0, 1e-9];
        for (let k = first; k <= last; k++) {
          excess += height(k) * lengths[inTurn[k]] * lack[inTurn[k]];
          total += height(k) * lengths[inTurn[k]];
        }
        const change = TENT.step * step * tent.steps.next(index, excess / total);
        for (let k = first; k <= last; k++)
          trial[inTurn[k]] += height(k) * lengths[inTurn[k]] * change;
      });
    }
    for (let job = 0; job < problem.size; job++) {
      const size = step * (1 - STEP_BY_LENGTH * (1 - lengths[job]));
      trial[job] = Math.min(ceilings[job], trial[job] + size * steps.next(job, 1 - runs[job]));
      mean[job] = Math.min(ceilings[job], mean[job] + NEWEST_SHARE * (trial[job] - mean[job]));
    }
  }
}

/** The jobs of all machines, by how far into its order each comes. */
function jobsInTurn(order: Int32Array, machineCount: number): number[] {
  return splitOrder(order, machineCount)
    .flatMap((jobs) => jobs.map((job, k) => ({ job, share: (k + 0.5) / jobs.length })))
    .sort((a, b) => a.share - b.share)
    .map(({ job }) => job);
}
