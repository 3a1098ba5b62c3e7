import { paperBound } from '../bounds/paper-bound.ts';
import { prove } from '../bounds/prove.ts';
import { orderCost } from '../timing/best-times.ts';
import { offerBound, type SearchContext } from './findings.ts';
import { improveOrder } from './improve.ts';
import { paperOrder } from './paper-insertion.ts';
import { recombine } from './recombine.ts';
import { specialSearch } from './special/special-search.ts';
import { interleave, type Task } from './task.ts';

/** The bound starts from the best order's shadow prices, so the search goes first for this much work per job. */
const HEAD_START = 3e5;

/** The first lane bounds and proves; the others search. A lane on its own does both. */
export function* bestMethod(context: SearchContext, lane: number, lanes: number): Task {
  const { problem, best } = context;
  const search = searchForOrders(context);
  if (lane > 0) return yield* search;

  offerBound(best, yield* paperBound(problem));
  for (let work = Math.min(HEAD_START * problem.size, 0.2 * context.remainingWork()); work > 0;) {
    const step = search.next().value ?? work;
    work -= step;
    yield step;
  }
  const proofShare = lanes === 1 ? 0.45 : 0.9;
  yield* interleave([
    { task: addPaperOrder(context), share: 0.1 },
    { task: prove(withShare(context, proofShare)), share: proofShare },
    { task: search, share: 1 - proofShare },
  ]);
}

function searchForOrders(context: SearchContext): Task {
  const special = specialSearch(context);
  if (!special) return improveOrder(context);
  const share = 1 - special.share;
  return interleave([special, { task: improveOrder(withShare(context, share)), share }]);
}

function withShare(context: SearchContext, share: number): SearchContext {
  return { ...context, remainingWork: () => share * context.remainingWork() };
}

/** So that the result is never worse than the paper's, once there has been time for it. */
function* addPaperOrder({ problem, best }: SearchContext): Task {
  const order = yield* paperOrder(problem, 'max');
  yield recombine(problem, best, order, orderCost(problem, order));
}
