import { findObstacle, scheduleShop, type Obstacle, type Shop } from '../../solver/index.ts';
import type { Schedule } from '../../model/schedule.ts';

export type MoveResult = { schedule: Schedule } | { schedule: null; obstacle: Obstacle };

export function moved(order: readonly number[], from: number, to: number): number[] {
  return order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
}

/** Takes the job at one position to another, and finds the best times for the whole plan again. */
export function moveJob(
  shop: Shop,
  order: readonly number[],
  from: number,
  to: number,
): MoveResult {
  const { instance } = shop;
  const job = instance.jobs[order[from]];
  if (job.lock && from !== to) return { schedule: null, obstacle: { kind: 'lock', job } };
  const next = moved(order, from, to);
  const schedule = scheduleShop(shop, next);
  return schedule
    ? { schedule }
    : { schedule, obstacle: findObstacle(instance, next) ?? { kind: 'lock', job } };
}
