import type { Random } from '../../base/random.ts';
import { shareTime } from '../transport/share-time.ts';
import type { Problem } from '../problem/problem.ts';
import type { Task } from '../tasks/task.ts';
import { passTimes } from '../timing/pass-times.ts';
import { completeOrder } from './complete-order.ts';

/** Enough for a rough transport. */
const WORK = 2e7;
/** The changeover time that is reckoned with, as a share of the order's. */
const CHANGEOVER_SHARE = { least: 0.75, most: 1.15 };

/**
 * A fresh start in which each job takes its share of this order's changeovers. On a full machine it
 * settles which jobs are put off to the very end, which annealing decides once and seldom revisits.
 */
export function* pricedStart(
  problem: Problem,
  order: Int32Array,
  random: Random,
): Task<Int32Array> {
  const { family, familyCount, changeoverTime } = problem;
  const changeovers = order.reduce(
    (sum, job, k) =>
      sum + (k > 0 ? changeoverTime[family[order[k - 1]] * familyCount + family[job]] : 0),
    0,
  );
  const { least, most } = CHANGEOVER_SHARE;
  const extra = Math.round(
    ((least + (most - least) * random.fraction()) * changeovers) / order.length,
  );
  const padded = { ...problem, minDuration: problem.minDuration.map((length) => length + extra) };
  const end = passTimes(problem, order).end[order.length - 1];
  const priced = yield* shareTime(padded, { end, capacity: 1, work: WORK });
  return priced ? Int32Array.from(completeOrder(problem, priced.order)) : order;
}
