import type { Order, Problem } from '../problem/problem.ts';
import type { Random } from '../../base/random.ts';
import type { Times } from '../timing/best-times.ts';

/** The best order and bound known, in the problem's units. Plain data, so threads can pass it on. */
export interface Findings {
  order: Int32Array;
  cost: number;
  bound: number;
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

/** The first of the cheapest orders, with the highest bound. */
export function pool(findings: readonly Findings[]): Findings {
  const cheapest = findings.reduce((best, next) => (next.cost < best.cost ? next : best));
  return { ...cheapest, bound: Math.max(...findings.map(({ bound }) => bound)) };
}

/** What every part of a running method shares. */
export interface SearchContext {
  problem: Problem;
  best: Findings;
  random: Random;
  /** The work this thread can still do before the run ends, or Infinity. */
  remainingWork(): number;
}
