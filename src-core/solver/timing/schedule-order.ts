import { buildSchedule, type Placement } from '../../model/build-schedule.ts';
import type { Order, Problem } from '../problem/problem.ts';
import { pointOffGrid } from '../problem/paper-scale.ts';
import type { Schedule } from '../../model/schedule.ts';
import { bestTimes, costOfTimes } from './best-times.ts';
import type { Times } from './times.ts';
import { splitOrder } from '../../model/order.ts';
import { joinSchedules } from '../../model/shop-schedule.ts';
import type { Shop } from '../problem/shop.ts';
import { fitTimes } from './fit-times.ts';

/** The cheapest schedule that runs the jobs in this order, or null where that order is not possible. */
export function scheduleShop({ instance, machines }: Shop, order: Order): Schedule | null {
  const schedules: Schedule[] = [];
  for (const [m, jobs] of splitOrder(order, machines.length).entries()) {
    const isAllowed = jobs.every((job) => !machines[m].barred[job]);
    const schedule = isAllowed ? scheduleOrder(machines[m], jobs) : null;
    if (!schedule) return null;
    schedules.push(schedule);
  }
  return joinSchedules(instance, schedules);
}

/** The same for one machine, in its own working time. */
export function scheduleOrder(problem: Problem, order: Order): Schedule | null {
  const times = bestTimes(problem, order);
  return costOfTimes(problem, order, times) < problem.breachCost
    ? scheduleTimes(problem, order, times)
    : null;
}

export function scheduleTimes(problem: Problem, order: Order, times: Times): Schedule {
  const { instance, timeScale } = problem;
  const hasGrace =
    instance.resolution > 0 && (problem.lockFrame.length > 0 || problem.rules !== null);
  // A changeover far longer than the rest can take the times past what the grid holds exactly.
  const isBeyondGrid = (times.end.at(-1) ?? 0) * timeScale.step > Number.MAX_SAFE_INTEGER;
  if (!timeScale.exact || hasGrace || isBeyondGrid)
    return buildSchedule(instance, fitTimes(problem, order, times));

  const placements = Array.from(order, (job, position): Placement => {
    const { lock, release } = instance.jobs[job];
    const start = Math.max(release, pointOffGrid(timeScale, times.start[position]));
    const end = Math.max(start, pointOffGrid(timeScale, times.end[position]));
    return { job, ...(lock ?? { start, end }) };
  });
  return buildSchedule(instance, placements);
}
