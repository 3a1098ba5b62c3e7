import type { Problem } from '../../problem/problem.ts';

/**
 * By job: the last one before it that is the same in everything, or −1. Twins can trade names, so some
 * best plan runs them in the order of their numbers.
 */
export function twinsBefore(problem: Problem): Int32Array {
  const { release, due, minDuration, maxDuration, family } = problem;
  const { speedupCost, tardinessCost, earlinessCost } = problem;
  const columns = [
    release,
    due,
    minDuration,
    maxDuration,
    family,
    speedupCost,
    tardinessCost,
    earlinessCost,
  ];
  const last = new Map<string, number>();
  return family.map((_, job) => {
    const key = columns.map((column) => column[job]).join();
    const before = last.get(key) ?? -1;
    last.set(key, job);
    return before;
  });
}
