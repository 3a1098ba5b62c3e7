import type { Order, Problem } from '../problem/problem.ts';
import type { Random } from '../../base/random.ts';
import type { Shop } from '../problem/shop.ts';
import type { Times } from '../timing/times.ts';
import { runFor, type Task } from './task.ts';

/** The best order and bound known, in the problem's units. Plain data, so threads can pass it on. */
export interface Findings {
  order: Int32Array;
  cost: number;
  bound: number;
  /** With the goal `on-time`, where `bound` counts late jobs too: a bound on the best plan's real cost. */
  costBound?: number;
  /** Set by a method that times its order in a way of its own. */
  times?: Times;
}

export function offerOrder(best: Findings, order: Order, cost: number): void {
  if (cost >= best.cost) return;
  best.order = Int32Array.from(order);
  best.cost = cost;
}

export function offerBound(best: Findings, bound: number): void {
  best.bound = Math.max(best.bound, bound);
}

export function isProven({ cost, bound }: Pick<Findings, 'cost' | 'bound'>): boolean {
  return bound >= cost;
}

export function gapOf({ cost, bound }: Findings): number {
  return cost > bound ? 1 - bound / cost : 0;
}

/** The first of the cheapest orders, with the highest bound. */
export function pool(findings: readonly Findings[]): Findings {
  const cheapest = findings.reduce((best, next) => (next.cost < best.cost ? next : best));
  return {
    ...cheapest,
    bound: Math.max(...findings.map(({ bound }) => bound)),
    costBound: Math.max(...findings.map(({ costBound = 0 }) => costBound)),
  };
}

/** What every part of a running method shares. */
export interface Effort {
  best: Findings;
  random: Random;
  /** The work this thread can still do before the run ends, or Infinity. */
  remainingWork(): number;
}

export interface ShopContext extends Effort {
  shop: Shop;
}

/** For a shop that is one machine with no rules. */
export interface SearchContext extends Effort {
  problem: Problem;
}

export function withShare<Context extends Effort>(context: Context, share: number): Context {
  return { ...context, remainingWork: () => share * context.remainingWork() };
}

/** Runs a task for this much work for each job, or for this share of the run if that is less. */
export function headStart(
  task: Task,
  { perJob, share }: { perJob: number; share: number },
  jobs: number,
  effort: Effort,
): Task {
  return runFor(task, Math.min(perJob * jobs, share * effort.remainingWork()));
}

/** What is proven of the two aims apart. Without the goal `on-time`, the bound is all cost. */
export function splitBound(
  { lateJobCost }: Shop,
  { cost, bound, costBound = 0 }: Omit<Findings, 'order'>,
): { lateJobs: number; cost: number } {
  if (lateJobCost === 0) return { lateJobs: 0, cost: bound };
  const found = Math.floor(cost / lateJobCost);
  return {
    lateJobs: Math.min(found, Math.floor(bound / lateJobCost)),
    cost: Math.max(costBound, bound - found * lateJobCost),
  };
}
