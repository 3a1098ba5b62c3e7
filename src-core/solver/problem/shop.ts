import type { Instance } from '../../model/instance.ts';
import type { Problem, Units } from './problem.ts';

/** An instance in whole numbers. Every machine numbers the jobs and the families alike. */
export interface Shop extends Units {
  instance: Instance;
  size: number;
  /** At least one. Machines that are alike in everything are one object. */
  machines: readonly Problem[];
  /** With the goal `on-time`, what each late job adds: more than all real costs together. Else 0. */
  lateJobCost: number;
}

/** The one machine of a shop that has no rules: the case that has the quickest search, and exact proofs. */
export function plainProblem({ machines }: Shop): Problem | null {
  return machines.length === 1 && !machines[0].rules ? machines[0] : null;
}

/** Machines that were alike stay so. */
export function mapMachines(shop: Shop, change: (problem: Problem) => Problem): Shop {
  const changed = new Map([...new Set(shop.machines)].map((problem) => [problem, change(problem)]));
  return { ...shop, machines: shop.machines.map((problem) => changed.get(problem) ?? problem) };
}

export function shopOf(problem: Problem): Shop {
  return { ...problem, machines: [problem], lateJobCost: 0 };
}
