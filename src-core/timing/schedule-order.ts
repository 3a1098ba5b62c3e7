import { buildSchedule, type Placement } from '../model/build-schedule.ts';
import { FORBIDDEN, type Order, type Problem } from '../model/problem.ts';
import { pointOffGrid } from '../model/scale.ts';
import type { Schedule } from '../model/schedule.ts';
import { bestTimes, costOfTimes, type Times } from './best-times.ts';

/** The cheapest schedule that runs the jobs in this order, or null where it cannot keep the locks. */
export function scheduleOrder(problem: Problem, order: Order): Schedule | null {
  const times = bestTimes(problem, order);
  return costOfTimes(problem, order, times) < FORBIDDEN
    ? scheduleTimes(problem, order, times)
    : null;
}

export function scheduleTimes(problem: Problem, order: Order, times: Times): Schedule {
  const { instance, timeScale } = problem;
  let free = instance.start;
  let family = instance.initialFamily;
  const placements = Array.from(order, (index, position): Placement => {
    const job = instance.jobs[index];
    let start = Math.max(job.release, pointOffGrid(timeScale, times.start[position]));
    let end = Math.max(start, pointOffGrid(timeScale, times.end[position]));
    if (job.lock) {
      ({ start, end } = job.lock);
    } else if (!timeScale.exact) {
      // A rounded grid is a little too generous, so the numbers as given have the last word.
      start = Math.max(start, free + instance.changeover(family, job.family).time);
      if (times.end[position] === problem.due[index]) end = job.due;
      end = Math.min(Math.max(end, start + job.minDuration), start + job.maxDuration);
    }
    free = Math.max(free, end);
    family = job.family;
    return { job: index, start, end };
  });
  return buildSchedule(instance, placements);
}
