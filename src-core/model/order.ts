import type { Span } from '../calendar/plan-time.ts';
import type { Instance } from './instance.ts';
import type { JobKey } from './job.ts';
import type { Schedule } from './schedule.ts';

/**
 * An order, of job indexes or of keys, lists the first machine's jobs, then this mark, then the
 * second machine's, and so on. On one machine it is just the jobs.
 */
export const NEXT_MACHINE = -1;

/** Each machine's jobs. Those of machines beyond `count` are left out. */
export function splitOrder(order: Iterable<number>, count: number): number[][] {
  const orders = Array.from({ length: count }, (): number[] => []);
  let machine = 0;
  for (const job of order) {
    if (job === NEXT_MACHINE) machine++;
    else if (machine < count) orders[machine].push(job);
  }
  return orders;
}

export function joinOrders(orders: readonly Iterable<number>[]): number[] {
  return orders.flatMap((jobs, machine) => (machine > 0 ? [NEXT_MACHINE, ...jobs] : [...jobs]));
}

/** Leaves out keys that the instance lacks and keys that repeat, so the order may be partial. */
export function orderFromKeys(instance: Instance, keys: readonly JobKey[]): number[] {
  const unseen = new Map(instance.jobs.map((job, index) => [job.key, index]));
  const mark = instance.machines.length > 1 ? NEXT_MACHINE : [];
  return keys.flatMap((key) => {
    const index = key === NEXT_MACHINE ? mark : unseen.get(key);
    unseen.delete(key);
    return index ?? [];
  });
}

export function keysOf(instance: Instance, order: Iterable<number>): JobKey[] {
  return Array.from(order, (job) => (job === NEXT_MACHINE ? job : instance.jobs[job].key));
}

/** A schedule's order on these machines. A job on a machine that is gone is left out. */
export function runningOrder(
  { machines = [] }: { machines?: readonly { name: string }[] },
  { jobs }: Schedule,
): JobKey[] {
  if (machines.length <= 1) return jobs.map(({ key }) => key);
  const byMachine = Map.groupBy(jobs, ({ machine }) => machine);
  return joinOrders(
    machines.map(({ name }) => byMachine.get(name.trim())?.map(({ key }) => key) ?? []),
  );
}

/** The starts and ends of a schedule's jobs, as they follow each other in `order`. */
export function spansIn({ jobs }: Schedule, order: readonly JobKey[]): Span[] {
  const spans = new Map(jobs.map(({ key, start, end }) => [key, { start, end }]));
  return order.flatMap((key) => spans.get(key) ?? []);
}
