import { DuelineError } from '../../base/errors.ts';
import { requireInstance } from '../../check/check-scenario.ts';
import { countOf } from '../../format/count-of.ts';
import type { JobKey } from '../../model/job.ts';
import { joinOrders, orderFromKeys, runningOrder, splitOrder } from '../../model/order.ts';
import type { HandMove, RunRecord } from '../../model/run.ts';
import { assessOrder, toShop, type Shop } from '../../solver/index.ts';
import { withJobAt } from './move-job.ts';

export function orderAfter(
  { input, solution }: Pick<RunRecord, 'input' | 'solution'>,
  moves: readonly HandMove[],
): JobKey[] {
  const orders = splitOrder(runningOrder(input, solution.schedule), input.machines?.length || 1);
  return joinOrders(
    moves.reduce((before, { key, position, machine = 0 }) => {
      const after = withJobAt(before, key, { machine, position });
      if (!before.some((order) => order.includes(key)) || after.at(machine)?.[position] !== key)
        throw new DuelineError('bad-request', 'These moves were not made on this run.');
      return after;
    }, orders),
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
