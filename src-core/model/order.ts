import type { Instance } from './instance.ts';
import type { JobKey } from './job.ts';

/** Leaves out keys that the instance lacks and keys that repeat, so the order may be partial. */
export function orderFromKeys(instance: Instance, keys: readonly JobKey[]): number[] {
  const indexes = new Map(instance.jobs.map((job, index) => [job.key, index]));
  return [...new Set(keys)].flatMap((key) => indexes.get(key) ?? []);
}

export function keysOf(instance: Instance, order: Iterable<number>): JobKey[] {
  return Array.from(order, (job) => instance.jobs[job].key);
}
