import { FORBIDDEN } from '../problem/problem.ts';
import type { Shop } from '../problem/shop.ts';
import type { Task } from '../tasks/task.ts';
import { PricedShop } from '../timing/priced-shop.ts';

/** What the plan would save without each job. */
export function* marginalCosts(shop: Shop, order: Int32Array): Task<Float64Array> {
  const priced = new PricedShop(shop, order);
  const costs = new Float64Array(shop.size);
  for (const pricer of priced.pricers) {
    for (let k = 0; k < pricer.count; k++) {
      costs[pricer.jobs[k]] = Math.max(
        0,
        pricer.cost - pricer.price(k, k + 1, pricer.jobs, 0, FORBIDDEN),
      );
      if (k % 64 === 0) yield priced.takeWork();
    }
  }
  return costs;
}
