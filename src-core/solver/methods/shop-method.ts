import { MOST_JOBS_FOR_SUBSETS, solveEverySubset } from '../bounds/every-subset.ts';
import { mooreHodgson } from '../bounds/moore-hodgson.ts';
import { paperBound } from '../bounds/paper-bound.ts';
import { boundShop } from '../bounds/shop-bound.ts';
import { lateCountShop, withoutGoal } from '../problem/late-count.ts';
import type { Shop } from '../problem/shop.ts';
import { searchFewestLate } from '../search/fewest-late.ts';
import { improveShop } from '../search/improve-shop.ts';
import {
  BEFORE_COPY,
  COPY_SHARE,
  searchRigidCopy,
  suitsRigidCopy,
} from '../search/rigid-search.ts';
import {
  headStart,
  offerBound,
  splitBound,
  withShare,
  type Findings,
  type ShopContext,
} from '../tasks/findings.ts';
import { interleave, runFor, type Task } from '../tasks/task.ts';
import { isOnePass } from '../timing/pass-times.ts';
import { shopCost } from '../timing/best-times.ts';

/** The bound starts from a plan, so the search has a head start. */
const HEAD_START = { perJob: 1e6, share: 0.05 };
/** The work for each job that a small plan is searched, so that the exact method has less to look at. */
const WORK_BEFORE_SUBSETS = 2e5;
/** With the goal `on-time`, the search counts only late jobs for this share of the run. */
const COUNTING_SHARE = 0.4;
const COPIES_WITH_SPEED_UPS = 3;

/** `best` under rules, or on several machines. Every lane searches, and the first also bounds. */
export function* shopMethod(context: ShopContext, lane: number, lanes: number): Task {
  const { shop, best } = context;
  if (lane > 0) return yield* searchShop(context);
  if (shop.size <= MOST_JOBS_FOR_SUBSETS) {
    yield* runFor(improveShop(context), WORK_BEFORE_SUBSETS * shop.size);
    return yield* solveEverySubset(shop, best);
  }

  const boundShare = lanes === 1 ? 0.3 : 0.6;
  let searchShare = 1 - boundShare;
  const search = searchShop({
    ...context,
    remainingWork: () => searchShare * context.remainingWork(),
  });
  function* bound(): Task {
    yield* (shop.lateJobCost > 0 ? boundBothAims : boundCost)(withShare(context, boundShare));
    searchShare = 1;
  }
  yield* headStart(search, HEAD_START, shop.size, context);
  while (best.cost >= shop.breachCost) yield* runFor(search, HEAD_START.perJob);
  yield* interleave([
    { task: search, share: searchShare },
    { task: bound(), share: boundShare },
  ]);
}

function* searchShop(context: ShopContext): Task {
  if (context.shop.lateJobCost > 0)
    yield* searchFewestLate(context, COUNTING_SHARE * context.remainingWork());
  const { machines, size } = context.shop;
  const direct = improveShop(context);
  if (machines.every(isOnePass)) return yield* direct;
  yield* headStart(direct, BEFORE_COPY, size, context);
  if (!suitsRigidCopy(context)) return yield* direct;
  // Each copy takes its speeds from the best plan of the last.
  const hasSpeedUps = machines.some(({ speedupCost }) => speedupCost.some((rate) => rate > 0));
  const copies = hasSpeedUps ? COPIES_WITH_SPEED_UPS : 1;
  for (let made = 0; made < copies; made++)
    yield* searchRigidCopy(context, COPY_SHARE / (copies - made * COPY_SHARE));
  yield* improveShop(context);
}

function* boundCost(context: ShopContext): Task {
  offerBound(context.best, yield* paperBound(context.shop));
  yield* boundShop(context);
}

/** The late jobs and the cost are each bounded as if the other did not count. */
function* boundBothAims(context: ShopContext): Task {
  const { shop, best } = context;
  const findingsOn = (other: Shop): Findings => ({
    order: best.order,
    cost: shopCost(other, best.order),
    bound: 0,
  });
  const offer = (lateJobs: number, cost: number): void => {
    best.costBound = Math.max(best.costBound ?? 0, cost);
    offerBound(
      best,
      Math.max(lateJobs, splitBound(shop, best).lateJobs) * shop.lateJobCost + best.costBound,
    );
  };
  offer(mooreHodgson(shop).late, 0);

  const { shop: counting, unit } = lateCountShop(shop, false);
  const count = findingsOn(counting);
  for (const step of boundShop({ ...withShare(context, 0.5), shop: counting, best: count })) {
    offer(Math.ceil(count.bound / unit), 0);
    if (splitBound(shop, best).lateJobs === Math.floor(best.cost / shop.lateJobCost)) break;
    yield step;
  }
  const plain = withoutGoal(shop);
  const costs = findingsOn(plain);
  for (const step of boundCost({ ...withShare(context, 0.5), shop: plain, best: costs })) {
    offer(0, costs.bound);
    yield step;
  }
  offer(0, costs.bound);
}
