import type { Order, Problem } from '../problem/problem.ts';
import { newTimes, type Times } from './times.ts';

/** With no early costs and no speed-ups to pay for, no job gains by waiting or by running slowly. */
export function isOnePass(problem: Problem): boolean {
  return (
    (problem.neverWaits === true || problem.earlinessCost.every((rate) => rate === 0)) &&
    problem.speedupCost.every((rate) => rate === 0)
  );
}

/** The first moment from `ready` at which the job may start, if it is to take this long. */
export function earliestStart(
  problem: Problem,
  job: number,
  ready: number,
  duration: number,
): number {
  const { rules } = problem;
  let start = ready > problem.release[job] ? ready : problem.release[job];
  if (!rules?.timeline || rules.noPause[job] === 0) return start;
  // Past its latest end the job is in breach anyway, and no stretch may be left that holds it.
  while (start <= rules.latestEnd[job]) {
    const end = start + duration - rules.grace;
    const pause = rules.timeline.pauseAfter(start, end);
    if (pause >= end) break;
    start = pause;
  }
  return start;
}

/** Every job as soon as it may start, and at full speed. No times let any job end sooner. */
export function passTimes(problem: Problem, order: Order): Times {
  const { minDuration, changeoverTime, family, familyCount } = problem;
  const { start, end } = newTimes(order.length);
  for (let k = 0, free = problem.start, from = problem.initialFamily; k < order.length; k++) {
    const job = order[k];
    const ready = free + changeoverTime[from * familyCount + family[job]];
    start[k] = earliestStart(problem, job, ready, minDuration[job]);
    end[k] = free = start[k] + minDuration[job];
    from = family[job];
  }
  return { start, end };
}
