import { TimePrices } from './time-prices.ts';
import { balancePrices } from './price-ascent.ts';
import { ascendByVolume } from './volume-ascent.ts';
import { splitOrder } from '../../model/order.ts';
import { shopScale, longestUsualChangeover, meanDuration } from '../problem/cost-scale.ts';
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

/** About 100 MB each: of labels, and of tabulated end costs. */
const MOST_SLOTS = 2e6;
const MOST_PERIODS = 192;
const MOST_END_COSTS = 1.2e7;
/** The relaxation looks this much further than the best plan runs. */
const HORIZON_MARGIN = 0.25;
const MOST_PRICE_PASSES = 1500;
/** Each takes at most `share` of the work that is left. */
const CLIMBS = [
  { passes: 100, fewestPasses: 40, share: 0.2, work: 5e9 },
  { passes: 800, fewestPasses: 60, share: 0.55, work: 3e10 },
  { passes: 3000, fewestPasses: 60, share: 0.9, work: 2e11 },
];
/** Multiples of the cost scale, for multipliers that start far off. */
const ROUGH_STEPS = [
  { firstStep: 0.6, lastStep: 0.05 },
  { firstStep: 0.25, lastStep: 0.003 },
];

/** Raises the bound by paths through time, one for each machine. */
export function* boundShop(context: ShopContext): Task {
  const { shop, best } = context;
  if (best.cost <= 0 || best.cost >= shop.breachCost) return;
  const machines = withHorizons(shop, best.order);
  const distinct = [...new Set(machines)];
  const hasRules = machines.some(({ rules }) => rules);
  const slots =
    Math.min(MOST_SLOTS, hasRules ? MOST_END_COSTS / shop.size : Infinity) / distinct.length;
  let multipliers = yield* marginalCosts(shop, best.order);
  if (!hasRules) {
    const level =
      multipliers.reduce((sum, cost) => sum + cost) / shop.size / meanDuration(machines[0]);
    multipliers = yield* pooledCosts(context, level, 0.1 * context.remainingWork());
  }
  // Prices of time know nothing of rules or changeovers.
  const roughSteps = hasRules || machines[0].familyCount > 1 ? ROUGH_STEPS : [];
  const stepShare = Math.min(1, (4 * best.cost) / shop.size / shopScale(shop));

  for (const [stage, climb] of CLIMBS.entries()) {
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
    const all = machines.flatMap((problem) => relaxations.get(problem) ?? []);
    const steps = roughSteps.at(stage);
    yield* steps
      ? ascend(
          all,
          multipliers,
          { passes, firstStep: stepShare * steps.firstStep, lastStep: stepShare * steps.lastStep },
          best,
        )
      : ascendByVolume(all, multipliers, passes, best);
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

/**
 * What each job pays where the time of all machines is sold together. On equal machines that is a
 * bound too, and it settles the busy stretches far sooner than paths do.
 */
function* pooledCosts(
  { shop, best }: ShopContext,
  level: number,
  work: number,
): Task<Float64Array> {
  const { machines } = shop;
  const [first] = machines;
  const capacity = machines.reduce(
    (sum, problem) => sum + meanDuration(first) / meanDuration(problem),
    0,
  );
  const ends = splitOrder(best.order, machines.length)
    .flatMap((jobs, m) => [...bestTimes(machines[m], jobs).end])
    .sort((a, b) => a - b);
  const stride = Math.ceil(ends.length / MOST_PERIODS);
  const later = [1, 2, 3, 4, 6, 8, 12, 16].map(
    (halves) => ends[ends.length - 1] + Math.ceil((halves * meanDuration(first)) / 2),
  );
  const edges = [
    ...new Set([
      first.start,
      ...ends.filter((end, k) => k % stride === 0 && end > first.start),
      ...later,
    ]),
  ].sort((a, b) => a - b);
  const proven = machines.every((problem) => problem === first) ? best : { ...best };
  const market = new TimePrices(first, edges, capacity);
  return (yield* balancePrices(
    first,
    market,
    { level, work, mostPasses: MOST_PRICE_PASSES },
    proven,
  )).jobCosts;
}
