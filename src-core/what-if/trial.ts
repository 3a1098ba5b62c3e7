import { requireInstance } from '../model/check-scenario.ts';
import { convertForm } from '../model/convert-form.ts';
import type { JobKey } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { keysOf, orderFromKeys } from '../model/order.ts';
import { toProblem } from '../model/problem.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import type { Schedule } from '../model/schedule.ts';
import { completeOrder } from '../search/complete-order.ts';
import { runningOrder, type Plan } from './plan.ts';

/** A short search that stores nothing. */
export type Search = (input: ScenarioInput, startOrder: JobKey[]) => Promise<Schedule>;

/** A late cost so high that the search gives up anything else before this job's due date. */
export function overridingRate({ instance, schedule }: Plan): number {
  const rates = instance.jobs.reduce(
    (sum, job) => sum + job.speedupCost + job.tardinessCost + job.earlinessCost,
    1 + schedule.cost.changeover + schedule.cost.tardiness,
  );
  return Math.min(LIMITS.magnitude, Math.ceil(rates) * 1000);
}

/** Searches with one job's late cost replaced, starting with that job placed to end on time. */
export function searchWithRate(
  before: Plan,
  input: ScenarioInput,
  { key, tardinessCost }: { key: JobKey; tardinessCost: number },
  search: Search,
): Promise<Schedule> {
  // In the resource form the scenario's weights would scale the rate, perhaps to nothing.
  const inCostForm = convertForm(input, 'cost');
  const jobs = inCostForm.jobs.map((row) => (row.key === key ? { ...row, tardinessCost } : row));
  const trialInput = { ...inCostForm, jobs };
  const instance = requireInstance(trialInput);

  const [{ due, maxDuration }] = instance.jobs.filter((job) => job.key === key);
  const others = {
    ...before.schedule,
    jobs: before.schedule.jobs.filter((job) => job.key !== key),
  };
  const position = others.jobs.findLastIndex(({ end }) => end <= due - maxDuration) + 1;
  const wanted = orderFromKeys(instance, runningOrder(others).toSpliced(position, 0, key));
  return search(trialInput, keysOf(instance, completeOrder(toProblem(instance), wanted)));
}
