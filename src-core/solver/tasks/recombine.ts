import type { Order, Problem } from '../problem/problem.ts';
import { orderCost } from '../timing/best-times.ts';
import { offerOrder, type Findings } from './findings.ts';
import { PricedOrder } from '../timing/priced-order.ts';

/**
 * Improves `best` with another order, even a worse one. Wherever both have placed the same jobs
 * they can be cut, and between two cuts the cheaper stretch is kept. Returns the work done.
 */
export function recombine(
  problem: Problem,
  best: Findings,
  other: Order,
  otherCost: number,
): number {
  const [base, donor] =
    otherCost < best.cost ? [other, best.order] : [best.order, Int32Array.from(other)];
  const stretches = differingStretches(base, donor);
  const child = new PricedOrder(problem, stretches.length > 1 ? base : []);
  offerOrder(best, other, otherCost);
  if (stretches.length <= 1) return base.length;

  child.rewind();
  for (const [from, to] of stretches) {
    while (child.cursor < from) child.advance();
    const stretch = donor.subarray(from, to);
    if (child.costWith(stretch, to - from) < child.cost()) child.replace(stretch, to - from);
  }
  offerOrder(best, child.jobs, orderCost(problem, child.jobs));
  return 2 * child.work;
}

function differingStretches(first: Order, second: Order): [from: number, to: number][] {
  const placeInSecond = new Int32Array(second.length);
  for (let position = 0; position < second.length; position++)
    placeInSecond[second[position]] = position;
  const stretches: [number, number][] = [];
  for (let position = 0, from = 0, furthest = 0; position < first.length; position++) {
    furthest = Math.max(furthest, placeInSecond[first[position]]);
    if (furthest > position) continue;
    if (position > from) stretches.push([from, position + 1]);
    from = position + 1;
  }
  return stretches;
}
