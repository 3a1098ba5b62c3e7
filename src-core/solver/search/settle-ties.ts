import { joinOrders, splitOrder } from '../../model/order.ts';
import { longestUsualChangeover, meanDuration } from '../problem/cost-scale.ts';
import { isLocked, type Problem } from '../problem/problem.ts';
import { mapMachines, type Shop } from '../problem/shop.ts';
import type { ShopContext } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import { shopCost } from '../timing/best-times.ts';
import { PricedShop, type Exchange } from '../timing/priced-shop.ts';
import { ExchangeMoves, type Guard } from './moves/exchange-moves.ts';
import { cool, type Cooling } from './moves/anneal.ts';

/** Work for each job, and for each pair of jobs, whichever is less. */
const CHANGEOVER_EFFORT = { perJob: 6e6, perPair: 2e5, inAll: 1.5e9 };
const RANK_EFFORT = { perJob: 4e5, perPair: 2e4, inAll: 3e8 };
/** Multiples of the longest usual changeover. */
const HOTTEST = 0.4;
const COLDEST = 0.01;
/** Past 2⁵³, two sums of the same costs may differ by this share. */
const NOISE = 1e-13;

/**
 * Among orders that cost no more than the best, looks for the one that a planner would take: the
 * least changeover time, and then urgent and soon-due work first. Each of the two is the cost of a
 * shop made for the purpose, which is annealed while a guard holds the real cost.
 */
export function* settleTies(context: ShopContext): Task {
  const { shop, best } = context;
  if (shop.size < 2 || best.cost >= shop.breachCost) return;
  const effort = ({ perJob, perPair, inAll }: typeof RANK_EFFORT, share: number): number =>
    Math.min(shop.size * perJob, shop.size ** 2 * perPair, inAll, share * context.remainingWork());

  const byChangeovers = mapMachines(shop, changeoverProblem);
  const ranks = urgencyRanks(shop);
  const byRank = mapMachines(shop, (problem) => rankProblem(problem, ranks));
  const ceilings = (): [Shop, number][] => [
    [shop, best.cost],
    [byChangeovers, shopCost(byChangeovers, best.order)],
  ];
  const adopt = (order: Int32Array): void => {
    if (ceilings().every(([held, cost]) => shopCost(held, order) <= withNoise(cost)))
      best.order = order.slice();
  };
  function* anneal(aim: Shop, held: [Shop, number][], cooling: Cooling): Task {
    const moves = new ExchangeMoves(
      aim,
      best.order,
      context.random,
      new CostGuard(held, best.order),
    );
    let adopted = moves.bestCost;
    for (const step of cool(context, moves, cooling)) {
      if (moves.bestCost < adopted) adopt(moves.bestOrder());
      adopted = moves.bestCost;
      yield step;
      if (adopted === 0) return;
    }
  }

  for (const order of obviousOrders(shop, best.order, ranks)) adopt(order);
  if (shopCost(byChangeovers, best.order) > 0) {
    const longest = Math.max(1, ...shop.machines.map(longestUsualChangeover));
    const work = effort(CHANGEOVER_EFFORT, 0.8);
    yield* anneal(byChangeovers, ceilings().slice(0, 1), {
      hottest: HOTTEST * longest,
      coldest: COLDEST * longest,
      work,
    });
  }
  const nudge = meanDuration(shop.machines[0]) ** 2;
  const held = ceilings().slice(0, shop.machines[0].familyCount > 1 ? 2 : 1);
  yield* anneal(byRank, held, {
    hottest: nudge,
    coldest: 1e-9 * nudge,
    work: effort(RANK_EFFORT, 0.9),
  });
}

function withNoise(cost: number): number {
  return cost < 2 ** 50 ? cost : cost * (1 + NOISE);
}

/** Holds each shop's cost under its ceiling. */
class CostGuard implements Guard {
  readonly mostRefund = 0;
  private readonly held: { priced: PricedShop; ceiling: number }[];

  constructor(held: readonly [Shop, number][], order: Int32Array) {
    // The quickest to price goes first.
    this.held = held
      .toReversed()
      .map(([shop, cost]) => ({ priced: new PricedShop(shop, order), ceiling: withNoise(cost) }));
  }

  surcharge(exchange: Exchange): number {
    const holds = this.held.every(
      ({ priced, ceiling }) => priced.change(exchange, ceiling - priced.cost) < Infinity,
    );
    return holds ? 0 : Infinity;
  }

  make(exchange: Exchange): void {
    for (const { priced } of this.held) priced.make(exchange);
  }

  refresh(): number {
    for (const { priced } of this.held) priced.refresh();
    return this.held.reduce((work, { priced }) => work + priced.takeWork(), 0);
  }
}

/** Each machine's jobs by rank, and then the same with each family kept together. A large plan is too slow to get there by moves. */
function obviousOrders({ machines }: Shop, order: Int32Array, ranks: Float64Array): Int32Array[] {
  const ranked = splitOrder(order, machines.length).map((jobs) =>
    jobs.sort((a, b) => ranks[b] - ranks[a]),
  );
  const grouped = ranked.map((jobs, m) => {
    const { family, initialFamily } = machines[m];
    const runs = Map.groupBy(jobs, (job) => family[job]);
    const first = initialFamily > 0 ? (runs.get(initialFamily) ?? []) : [];
    return [...new Set([...first, ...[...runs.values()].flat()])];
  });
  return (machines[0].familyCount > 1 ? [ranked, grouped] : [ranked]).map((orders) =>
    Int32Array.from(joinOrders(orders)),
  );
}

/** From 1 up. The most urgent job has the highest, then the one due soonest, then the one listed first. */
function urgencyRanks({ instance, size }: Shop): Float64Array {
  const { jobs } = instance;
  const wanted = jobs.map(({ due, latestEnd }) => Math.min(due ?? Infinity, latestEnd));
  const ranks = new Float64Array(size);
  [...jobs.keys()]
    .sort(
      (a, b) =>
        jobs[b].urgency - jobs[a].urgency ||
        wanted[a] - wanted[b] ||
        jobs[b].tardinessCost - jobs[a].tardinessCost ||
        a - b,
    )
    .forEach((job, place) => (ranks[job] = size - place));
  return ranks;
}

function withoutCosts(problem: Problem): Problem {
  const none = new Float64Array(problem.size);
  const changeoverCost = new Float64Array(problem.changeoverCost.length);
  return {
    ...problem,
    rules: null,
    speedupCost: none,
    earlinessCost: none,
    tardinessCost: none,
    changeoverCost,
  };
}

function changeoverProblem(problem: Problem): Problem {
  const { size, changeoverTime } = problem;
  // With no time passing, a price is known as soon as the changed jobs are run.
  return {
    ...withoutCosts(problem),
    release: new Float64Array(size).fill(problem.start),
    minDuration: new Float64Array(size),
    maxDuration: new Float64Array(size),
    changeoverTime: new Float64Array(changeoverTime.length),
    changeoverCost: changeoverTime,
  };
}

/** Each end costs the job's rank times its length, so by Smith's rule the best order is that of the ranks. */
function rankProblem(problem: Problem, ranks: Float64Array): Problem {
  const lengths = problem.maxDuration.map((length) => Math.max(1, length));
  return {
    ...withoutCosts(problem),
    due: new Float64Array(problem.size).fill(problem.start),
    minDuration: lengths,
    maxDuration: lengths,
    tardinessCost: lengths.map((length, job) => (isLocked(problem, job) ? 0 : length * ranks[job])),
  };
}
