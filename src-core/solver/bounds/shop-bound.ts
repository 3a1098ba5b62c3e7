import { TimePrices } from './time-prices.ts';
import { balancePrices } from './price-ascent.ts';
import { ascendByVolume } from './volume-ascent.ts';
import { splitOrder } from '../../model/order.ts';
import { shopScale, meanDuration } from '../problem/cost-scale.ts';
import { type Problem } from '../problem/problem.ts';
import { gapOf, type ShopContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { bestTimes } from '../timing/best-times.ts';
import { isOnePass } from '../timing/pass-times.ts';
import { shareTime } from '../transport/share-time.ts';
import { smoothMarket } from './smooth-market.ts';
import { marginalCosts } from './marginal-costs.ts';
import { ascend } from './ascent.ts';
import { choosePaths, NARROW_GAP } from './choose-paths.ts';
import type { Paths } from './cells/paths.ts';
import { withPlanHorizons } from './cells/plan-horizons.ts';

const MOST_PERIODS = 192;
/** About 100 MB of tabulated end costs. */
const MOST_END_COSTS = 1.2e7;
const MOST_PRICE_PASSES = 1500;
/** Each takes at most `share` of the work that is left. */
const CLIMBS = [
  { passes: 100, fewestPasses: 40, share: 0.2, work: 5e9 },
  { passes: 500, fewestPasses: 40, share: 0.6, work: 3e10 },
  { passes: 3000, fewestPasses: 12, share: 0.9, work: 2e11 },
];
/** Multiples of the cost scale, for the first climbs that are made. The rest go by the volume method. */
const STEPS = [
  { firstStep: 0.6, lastStep: 0.05 },
  { firstStep: 0.25, lastStep: 0.003 },
];

/** Raises the bound by paths through time, one for each machine. */
export function* boundShop(context: ShopContext): Task {
  const { shop, best } = context;
  if (best.cost <= 0 || best.cost >= shop.breachCost) return;
  const machines = withPlanHorizons(shop.machines, best.order);
  const distinct = [...new Set(machines)];
  const hasRules = machines.some(({ rules }) => rules);
  const room = 1 / distinct.length;
  const slots = hasRules ? (room * MOST_END_COSTS) / shop.size : Infinity;
  const marginal = yield* marginalCosts(shop, best.order);
  let multipliers = marginal;
  if (!hasRules) {
    const level =
      multipliers.reduce((sum, cost) => sum + cost) / shop.size / meanDuration(machines[0]);
    multipliers = yield* pooledCosts(context, level, 0.1 * context.remainingWork());
  }
  // Prices of time know nothing of changeovers, so the multipliers may have far to rise.
  let expected: Float64Array = multipliers.map((own, job) => Math.max(own, marginal[job]));
  if (machines[0].familyCount > 1)
    multipliers = multipliers.map((own, job) => Math.max(own, marginal[job] / 2));
  const stepsLeft = [...STEPS];
  const stepShare = Math.min(1, (4 * best.cost) / shop.size / shopScale(shop));

  for (const climb of CLIMBS) {
    const work = Math.min(climb.work, climb.share * context.remainingWork()) / distinct.length;
    const relaxations = new Map<Problem, Paths>();
    let { passes } = climb;
    for (const problem of distinct) {
      const paths = yield* choosePaths(problem, expected, {
        work,
        fewestPasses: climb.fewestPasses,
        slots,
        room,
        isAlone: false,
        isPrecise: gapOf(best) < NARROW_GAP,
      });
      if (!paths) break;
      passes = Math.min(passes, Math.floor(work / paths.work));
      relaxations.set(problem, paths);
    }
    if (relaxations.size < distinct.length) continue;
    const all = machines.flatMap((problem) => relaxations.get(problem) ?? []);
    const steps = stepsLeft.shift();
    expected = multipliers;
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
  const proven = machines.every((problem) => problem === first) ? best : { ...best };
  const priced =
    isOnePass(first) && (yield* shareTime(first, { end: ends[ends.length - 1], capacity, work }));
  if (priced) {
    const market = smoothMarket(first, priced);
    yield* market.settle(proven);
    return market.jobCosts;
  }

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
  const market = new TimePrices(first, edges, capacity);
  return (yield* balancePrices(
    first,
    market,
    { level, work, mostPasses: MOST_PRICE_PASSES },
    proven,
  )).jobCosts;
}
