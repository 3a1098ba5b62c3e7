import { joinOrders, splitOrder } from '../../model/order.ts';
import type { Schedule } from '../../model/schedule.ts';
import { joinSchedules } from '../../model/shop-schedule.ts';
import { findObstacle, scheduleOrder, type Obstacle, type Shop } from '../../solver/index.ts';
import type { Slot } from '../analysis/lanes.ts';

export type MoveResult = { schedule: Schedule } | { schedule: null; obstacle: Obstacle };

/** Times orders that differ little from one to the next: a machine whose jobs stay is not timed again. */
export interface Mover {
  /** Null where the order is not possible. */
  time(order: readonly number[]): Schedule | null;
  /** Takes a job, given by its index, to another slot. */
  move(order: readonly number[], job: number, to: Slot): MoveResult;
}

/** Each machine's order, with the job taken from wherever it was. */
export function withJobAt(
  orders: readonly (readonly number[])[],
  job: number,
  to: Slot,
): number[][] {
  return orders.map((order, machine) => {
    const others = order.filter((other) => other !== job);
    return machine === to.machine ? others.toSpliced(to.position, 0, job) : others;
  });
}

export function createMover({ instance, machines }: Shop): Mover {
  const lastTimed = new Map<number, { order: string; schedule: Schedule | null }>();

  function timeMachine(jobs: number[], m: number): Schedule | null {
    const [order, last] = [jobs.join(), lastTimed.get(m)];
    if (last?.order === order) return last.schedule;
    const isBarred = jobs.some((job) => machines[m].barred[job]);
    const schedule = isBarred ? null : scheduleOrder(machines[m], jobs);
    lastTimed.set(m, { order, schedule });
    return schedule;
  }

  function time(order: readonly number[]): Schedule | null {
    const schedules = splitOrder(order, machines.length).map(timeMachine);
    return schedules.every((one) => one !== null) ? joinSchedules(instance, schedules) : null;
  }

  return {
    time,
    move(order, index, to): MoveResult {
      const orders = splitOrder(order, machines.length);
      const job = instance.jobs[index];
      if (job.lock && orders[to.machine][to.position] !== index)
        return { schedule: null, obstacle: { kind: 'lock', job } };
      const target = instance.machines.at(to.machine);
      if (target?.jobs[index].isBarred)
        return { schedule: null, obstacle: { kind: 'machine', job, machine: target.name } };
      const next = joinOrders(withJobAt(orders, index, to));
      const schedule = time(next);
      return schedule
        ? { schedule }
        : { schedule, obstacle: findObstacle(instance, next) ?? { kind: 'lock', job } };
    },
  };
}
