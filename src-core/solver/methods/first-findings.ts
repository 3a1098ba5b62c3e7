import { keptOrder, type Keep } from '../search/kept-order.ts';
import type { SolveSettings } from '../../model/run.ts';
import { findConflict } from '../bounds/conflict.ts';
import { mooreHodgson } from '../bounds/moore-hodgson.ts';
import type { Shop } from '../problem/shop.ts';
import { avoidNever } from '../search/avoid-never.ts';
import { completeShopOrder, dealOut } from '../search/complete-order.ts';
import { pool, type Findings } from '../tasks/findings.ts';
import { shopCost } from '../timing/best-times.ts';

/** The order that a run holds before any thread has reported. */
export function firstFindings(
  shop: Shop,
  { method }: SolveSettings,
  previous: readonly number[],
  keep?: Keep,
): Findings {
  const listed = Array.from({ length: shop.size }, (_, job) => job);
  const findingsOf = (order: readonly number[]): Findings => ({
    order: Int32Array.from(order),
    cost: shopCost(shop, order),
    bound: 0,
  });
  if (method === 'given') return findingsOf(dealOut(shop, listed));
  if (method === 'best' && keep) return findingsOf(keptOrder(shop, keep).order);
  const byDueDate = findingsOf(completeShopOrder(shop, []));
  if (method === 'paper') return byDueDate;

  const candidates =
    previous.length > 0 ? [findingsOf(completeShopOrder(shop, previous)), byDueDate] : [byDueDate];
  if (shop.lateJobCost > 0) {
    const { late, order } = mooreHodgson(shop);
    candidates.push({ ...findingsOf(dealOut(shop, order)), bound: late * shop.lateJobCost });
  }
  const { jobs } = shop.instance;
  if (jobs.some(({ latestEnd }) => latestEnd < Infinity)) {
    const limitOf = (job: number): number => jobs[job].lock?.end ?? jobs[job].latestEnd;
    const byLimit = listed.toSorted(
      (a, b) => limitOf(a) - limitOf(b) || shop.machines[0].due[a] - shop.machines[0].due[b],
    );
    candidates.push(findingsOf(dealOut(shop, byLimit)));
  }
  const first = pool(candidates);
  if (first.cost < shop.breachCost) return first;

  const possible = shop.machines.length === 1 ? avoidNever(shop.machines[0], first.order) : null;
  if (possible === 'impossible' || findConflict(shop, first.order))
    return { ...first, bound: first.cost };
  return possible ? pool([first, findingsOf(possible)]) : first;
}
