import { DuelineError } from '../../base/errors.ts';
import { requireInstance } from '../../check/check-scenario.ts';
import { countOf } from '../../format/count-of.ts';
import type { JobKey } from '../../model/job.ts';
import { orderFromKeys, runningOrder } from '../../model/order.ts';
import type { HandMove, RunRecord } from '../../model/run.ts';
import { assessOrder, toShop, type Shop } from '../../solver/index.ts';
import { moved } from './move-job.ts';

export function orderAfter(
  { input, solution }: Pick<RunRecord, 'input' | 'solution'>,
  moves: readonly HandMove[],
): JobKey[] {
  return moves.reduce(
    (order, { key, position }) => {
      if (!order.includes(key) || position >= order.length) {
        throw new DuelineError('bad-request', 'These moves were not made on this run.');
      }
      return moved(order, order.indexOf(key), position);
    },
    runningOrder(input, solution.schedule),
  );
}

/** The plan that the moves make of a run, under a name that tells it from that run. */
export function runWithMoves<Run extends RunRecord & { number: number }>(
  run: Run,
  moves: readonly HandMove[],
  knownShop?: Shop,
): Run {
  if (moves.length === 0) return run;
  const shop = knownShop ?? toShop(requireInstance(run.input));
  const order = orderFromKeys(shop.instance, orderAfter(run, moves));
  return {
    ...run,
    name: `${run.name || `Run ${run.number}`} with ${countOf(moves.length, 'move', 'en')} by hand`,
    settings: null,
    outcome: 'finished',
    solution: assessOrder(shop, order, [run.solution.lowerBound]),
    trace: [],
  };
}
