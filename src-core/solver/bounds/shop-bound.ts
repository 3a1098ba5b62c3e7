import { splitOrder } from '../../model/order.ts';
import { longestUsualChangeover, meanDuration } from '../problem/cost-scale.ts';
import { FORBIDDEN, type Problem } from '../problem/problem.ts';
import type { Shop } from '../problem/shop.ts';
import { largest } from '../problem/time-grid.ts';
import type { ShopContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { bestTimes } from '../timing/best-times.ts';
import { PricedShop } from '../timing/priced-shop.ts';
import { ascend } from './ascent.ts';
import { fitCells } from './cell-size.ts';
import { Relaxation } from './relaxation.ts';

const T: Record<string, number | undefined> =
  (globalThis as { TUNE?: Record<string, number> }).TUNE ?? {};
/** About 100 MB each: of labels, and of tabulated end costs. */
const MOST_SLOTS = 2e6;
const MOST_END_COSTS = 1.2e7;
/** The relaxation looks this much further than the best plan runs. */
const HORIZON_MARGIN = 0.25;
/** Each takes at most `share` of the work that is left. */
const CLIMBS = [
  { passes: 100, fewestPasses: 40, firstStep: T.s0 ?? 0.6, lastStep: 0.05, share: 0.2, work: 5e9 },
  {
    passes: 600,
    fewestPasses: 60,
    firstStep: T.s1 ?? 0.25,
    lastStep: 0.003,
    share: 0.5,
    work: 3e10,
  },
  {
    passes: 3000,
    fewestPasses: 60,
    firstStep: T.s2 ?? 0.04,
    lastStep: 0.0003,
    share: 0.9,
    work: 2e11,
  },
];

/** Raises the bound by paths through time, one for each machine, starting from what each job costs the best plan. */
export function* boundShop(context: ShopContext): Task {
  const { shop, best } = context;
  if (best.cost >= shop.breachCost) return;
  const machines = withHorizons(shop, best.order);
  const distinct = [...new Set(machines)];
  const multipliers = yield* marginalCosts(shop, best.order);
  const slots =
    Math.min(
      MOST_SLOTS,
      machines.some(({ rules }) => rules) ? MOST_END_COSTS / shop.size : Infinity,
    ) / distinct.length;

  for (const climb of CLIMBS) {
    const work = Math.min(climb.work, climb.share * context.remainingWork()) / distinct.length;
    const relaxations = new Map<Problem, Relaxation>();
    let { passes } = climb;
    for (const problem of distinct) {
      const fit = fitCells(problem, multipliers, { work, fewestPasses: climb.fewestPasses, slots });
      if (!fit) break;
      passes = Math.min(passes, fit.passes);
      const relaxation = new Relaxation(problem, fit.cellSize);
      relaxations.set(problem, relaxation);
      yield 20 * relaxation.stride * (problem.rules ? problem.size : 1) + 2000 * problem.size;
    }
    if (relaxations.size < distinct.length) continue;
    yield* ascend(
      machines.flatMap((problem) => relaxations.get(problem) ?? []),
      multipliers,
      { ...climb, passes },
      best,
    );
  }
}

function withHorizons({ machines }: Shop, order: Int32Array): Problem[] {
  const ends = new Map<Problem, number>();
  splitOrder(order, machines.length).forEach((jobs, m) => {
    const problem = machines[m];
    const { start, end } = bestTimes(problem, jobs);
    // A job that waits for a placeholder's date would leave no cells for the others.
    const work = jobs.length * (meanDuration(problem) + longestUsualChangeover(problem));
    const far = start.findIndex(
      (time, k) =>
        4 * k >= jobs.length &&
        k > 0 &&
        time - end[k - 1] > 8 * (end[k - 1] - problem.start + work),
    );
    ends.set(
      problem,
      Math.max(ends.get(problem) ?? problem.start, end.at(far < 0 ? -1 : far - 1) ?? problem.start),
    );
  });
  const cut = new Map(
    Array.from(ends, ([problem, end]) => {
      const room =
        HORIZON_MARGIN * (end - problem.start) +
        largest(problem.maxDuration) +
        longestUsualChangeover(problem);
      return [problem, { ...problem, horizon: Math.ceil(end + room) }];
    }),
  );
  return machines.map((problem) => cut.get(problem) ?? problem);
}

/** What the plan would save without each job. */
function* marginalCosts(shop: Shop, order: Int32Array): Task<Float64Array> {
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
