import { splitOrder } from '../../../model/order.ts';
import { longestUsualChangeover, meanDuration } from '../../problem/cost-scale.ts';
import type { Problem } from '../../problem/problem.ts';
import { largest } from '../../problem/time-grid.ts';
import { bestTimes } from '../../timing/best-times.ts';

/** Paths look this much further than the plan runs. A job that is due later still need not pay for its changeover. */
const MARGIN = { least: 0.1, most: 0.4 };

/** The machines, with horizons that are cut to what a good plan takes. Equal machines stay one object. */
export function withPlanHorizons(machines: readonly Problem[], order: Int32Array): Problem[] {
  const ends = new Map<Problem, number>();
  splitOrder(order, machines.length).forEach((jobs, m) => {
    const problem = machines[m];
    ends.set(problem, Math.max(ends.get(problem) ?? problem.start, endOfWork(problem, jobs)));
  });
  const cut = new Map(
    Array.from(ends, ([problem, end]) => [
      problem,
      { ...problem, horizon: horizonAfter(problem, end) },
    ]),
  );
  return machines.map((problem) => cut.get(problem) ?? problem);
}

/** A job that waits for a placeholder's date would leave no cells for the others, so it does not count. */
function endOfWork(problem: Problem, jobs: readonly number[]): number {
  const { start, end } = bestTimes(problem, jobs);
  const work = jobs.length * (meanDuration(problem) + longestUsualChangeover(problem));
  const far = start.findIndex(
    (time, k) =>
      4 * k >= jobs.length && k > 0 && time - end[k - 1] > 8 * (end[k - 1] - problem.start + work),
  );
  return end.at(far < 0 ? -1 : far - 1) ?? problem.start;
}

function horizonAfter(problem: Problem, end: number): number {
  const length = end - problem.start;
  const room = largest(problem.maxDuration) + longestUsualChangeover(problem);
  const lastDue = problem.due.reduce(
    (last, due) => (due < end + MARGIN.most * length ? Math.max(last, due) : last),
    end,
  );
  return Math.ceil(Math.max(end + MARGIN.least * length, lastDue) + 2 * room);
}
