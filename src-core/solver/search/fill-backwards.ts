import { meanDuration } from '../problem/cost-scale.ts';
import type { Order, Problem } from '../problem/problem.ts';
import type { Task } from '../tasks/task.ts';
import { bestTimes } from '../timing/best-times.ts';

/** In mean durations. A job this near its release is placed before it is too late for that. */
const NEAR_RELEASE = 4;
const WORK_PER_CANDIDATE = 15;
const PLACES_BETWEEN_PAUSES = 256;

/**
 * Fills the time of an order again from its end, each place from the last `choice` jobs that are left.
 * It takes the one that would lose most by being earlier still, or else the one that loses least by
 * being late. A dispatch leaves thousands of jobs a little late on a full machine, and annealing mends
 * that by throwing the wrong ones far back. It ignores locks and changeovers.
 */
export function* fillBackwards(problem: Problem, order: Order, choice: number): Task<number[]> {
  const { size, release, due, earlinessCost, tardinessCost } = problem;
  const { start, end } = bestTimes(problem, order);
  const durations = new Float64Array(size);
  for (let k = 0; k < size; k++) durations[order[k]] = end[k] - start[k];
  const near = NEAR_RELEASE * meanDuration(problem);
  const claimOn = (time: number, job: number): number => {
    if (time - durations[job] - release[job] < near) return Infinity;
    const rate = due[job] >= time ? earlinessCost[job] : -tardinessCost[job];
    return rate / Math.max(1, durations[job]);
  };

  const filled = new Array<number>(size);
  const candidates: number[] = [];
  for (let place = size - 1, next = place, time = end[place]; place >= 0; place--) {
    while (candidates.length < choice && next >= 0) candidates.push(order[next--]);
    let [chosen, highest] = [0, -Infinity];
    for (let k = 0; k < candidates.length; k++) {
      const claim = claimOn(time, candidates[k]);
      if (claim > highest) [chosen, highest] = [k, claim];
    }
    [filled[place]] = candidates.splice(chosen, 1);
    time -= durations[filled[place]] + (place > 0 ? start[place] - end[place - 1] : 0);
    if (place % PLACES_BETWEEN_PAUSES === 0)
      yield WORK_PER_CANDIDATE * choice * PLACES_BETWEEN_PAUSES;
  }
  return filled;
}
