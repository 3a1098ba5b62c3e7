import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { orderFromKeys } from '../../../src-core/model/order.ts';
import { toProblem } from '../../../src-core/solver/problem/to-shop.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { completeOrder } from '../../../src-core/solver/search/complete-order.ts';
import { scheduleOrder } from '../../../src-core/solver/timing/schedule-order.ts';

/** The best times for the jobs in this order, as far as their locks allow it. */
export function scheduleAsListed(input: ScenarioInput, keys = input.jobs.map((job) => job.key)) {
  const problem = toProblem(requireInstance(input));
  const schedule = scheduleOrder(
    problem,
    completeOrder(problem, orderFromKeys(problem.instance, keys)),
  );
  if (!schedule) throw new Error('The completed order breaks a lock.');
  return schedule;
}
