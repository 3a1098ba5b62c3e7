import { shareTime } from '../transport/share-time.ts';
import { smoothMarket } from '../bounds/smooth-market.ts';
import { isOnePass, passTimes } from '../timing/pass-times.ts';
import {
  BEFORE_COPY,
  COPY_SHARE,
  searchRigidCopy,
  suitsRigidCopy,
} from '../search/rigid-search.ts';
import { improveShop } from '../search/improve-shop.ts';
import { MOST_JOBS_FOR_SUBSETS, solveEverySubset } from '../bounds/every-subset.ts';
import { paperBound } from '../bounds/paper-bound.ts';
import { ascendPrices } from '../bounds/price-ascent.ts';
import { prove } from '../bounds/prove.ts';
import type { TimePrices } from '../bounds/time-prices.ts';
import { shopOf } from '../problem/shop.ts';
import { orderCost } from '../timing/best-times.ts';
import { completeOrder } from '../search/complete-order.ts';
import { dispatchByPrices } from '../search/dispatch.ts';
import { fillBackwards } from '../search/fill-backwards.ts';
import {
  headStart,
  offerBound,
  offerOrder,
  withShare,
  type SearchContext,
} from '../tasks/findings.ts';
import { improveOrder, polishOrder } from '../search/improve.ts';
import { paperOrder } from '../search/paper-insertion.ts';
import { recombine } from '../tasks/recombine.ts';
import { specialSearch } from '../search/special/special-search.ts';
import { interleave, measured, runFor, type Task } from '../tasks/task.ts';

/** From this many jobs, a start from the prices of time pays for itself, and §5 is too slow to wait for. */
const LARGE_PLAN = 400;
/** A move in one pass retimes all later jobs. Past this, only its moves for changeovers make up for that. */
const MOST_JOBS_IN_ONE_PASS = 2500;
const HEAD_START = { perJob: 3e5, share: 0.04 };
const BACKWARD_CHOICES = [30, 150];
const PRICING_SHARE = 0.1;
const PAPER_SHARE = 0.1;

/** `best` for one machine with no rules. The first lane bounds and proves; the others search. A lane on its own does both. */
export function* plainMethod(context: SearchContext, lane: number, lanes: number): Task {
  const { problem, best } = context;
  if (lane > 0) {
    if (problem.size >= LARGE_PLAN) yield* startFromPrices(context);
    return yield* searchForOrders(context);
  }

  if (problem.size <= MOST_JOBS_FOR_SUBSETS) {
    yield* addPaperOrder(context);
    return yield* solveEverySubset(shopOf(problem), best);
  }

  offerBound(best, yield* paperBound(shopOf(problem)));
  const paper = addPaperOrder(context);
  if (problem.size < LARGE_PLAN) yield* paper;
  const { jobCosts } = yield* startFromPrices(context);
  const proofShare = lanes === 1 ? 0.45 : 0.8;
  const search = searchForOrders(context);
  // With changeovers the bound starts from a plan.
  if (problem.familyCount > 1) yield* headStart(search, HEAD_START, problem.size, context);
  yield* interleave([
    { task: search, share: 1 - proofShare - PAPER_SHARE },
    { task: paper, share: PAPER_SHARE },
    {
      task: prove(withShare(context, proofShare), jobCosts),
      share: proofShare,
    },
  ]);
}

function* startFromPrices(context: SearchContext): Task<TimePrices> {
  const { problem, best } = context;
  const work = PRICING_SHARE * context.remainingWork();
  const end = passTimes(problem, best.order).end[problem.size - 1];
  const priced =
    isOnePass(problem) && (yield* shareTime(problem, { end, capacity: 1, work: 2.5 * work }));
  const market = priced ? smoothMarket(problem, priced) : yield* ascendPrices(context, work);
  if (priced) yield* market.settle(best);
  const order = completeOrder(
    problem,
    priced ? priced.order : yield* dispatchByPrices(problem, market),
  );
  offerOrder(best, order, orderCost(problem, order));
  if (priced || problem.size < LARGE_PLAN) return market;
  for (const choice of BACKWARD_CHOICES) {
    const filled = completeOrder(problem, yield* fillBackwards(problem, order, choice));
    offerOrder(best, filled, orderCost(problem, filled));
  }
  return market;
}

function* searchForOrders(context: SearchContext): Task {
  const special = specialSearch(context);
  if (!special) return yield* generalSearch(context);
  const share = 1 - special.share;
  yield* interleave([special, { task: generalSearch(withShare(context, share)), share }]);
}

function* generalSearch(context: SearchContext): Task {
  const { problem } = context;
  const asShop = { ...context, shop: shopOf(problem) };
  if (isOnePass(problem) && (problem.familyCount > 1 || problem.size <= MOST_JOBS_IN_ONE_PASS))
    return yield* improveShop(asShop);
  const withCurves = improveOrder(context);
  yield* headStart(withCurves, BEFORE_COPY, problem.size, context);
  if (!suitsRigidCopy(asShop)) return yield* withCurves;
  const onCopy = yield* measured(searchRigidCopy(asShop, COPY_SHARE));
  yield* runFor(polishOrder(context), onCopy / 2);
  yield* improveOrder(context);
}

/** So that the result is never worse than the paper's, once there has been time for it. */
function* addPaperOrder({ problem, best }: SearchContext): Task {
  const order = yield* paperOrder(problem, 'max');
  yield recombine(problem, best, order, orderCost(problem, order));
}
