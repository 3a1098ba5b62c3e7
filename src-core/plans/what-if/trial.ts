import { timeCell } from '../../edit/time-cell.ts';
import { writeCells } from '../../edit/write-cells.ts';
import { requireInstance } from '../../check/check-scenario.ts';
import { convertForm } from '../../check/convert-form.ts';
import type { JobKey } from '../../model/job.ts';
import { LIMITS } from '../../base/limits.ts';
import { keysOf, orderFromKeys } from '../../model/order.ts';
import { completeWithFirstClaim, toShop } from '../../solver/index.ts';
import { notAfter } from '../../model/resolution.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { Schedule } from '../../model/schedule.ts';
import type { Plan } from './plan.ts';

/** A short search that stores nothing. */
export type Search = (input: ScenarioInput, startOrder: JobKey[]) => Promise<Schedule>;

/** A late cost so high that the search gives up anything else before this job's due date. */
const OVERRIDING_RATE = LIMITS.magnitude;

/** The cheapest plan found in which the job ends by its due date, or else as soon as it can. */
export async function searchPunctual(
  before: Plan,
  input: ScenarioInput,
  key: JobKey,
  search: Search,
): Promise<Schedule> {
  const urgent = { key, tardinessCost: OVERRIDING_RATE };
  const soonest = await searchWithRate(before, input, urgent, search);
  const [{ end, timeLate }] = soonest.jobs.filter((job) => job.key === key);
  if (timeLate === 0) return soonest;
  // Lateness at that rate drowns the other jobs' costs, so they are settled with none left.
  const due = timeCell(end, 'end', before.instance.workingTime);
  const reachable = writeCells(input, new Map([[key, { due }]]));
  return searchWithRate({ ...before, schedule: soonest }, reachable, urgent, search);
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

  const [urgent] = instance.jobs.filter((job) => job.key === key);
  const [due, maxDuration] = [urgent.due ?? Infinity, urgent.maxDuration];
  const others = before.schedule.jobs.filter((job) => job.key !== key);
  const present = before.schedule.jobs.findIndex(
    (job) => job.key === key && notAfter(instance, job.end, due),
  );
  const position =
    present >= 0 ? present : others.findLastIndex(({ end }) => end <= due - maxDuration) + 1;
  const wanted = orderFromKeys(instance, others.map((job) => job.key).toSpliced(position, 0, key));
  const order = completeWithFirstClaim(toShop(instance), wanted, wanted[position]);
  return search(trialInput, keysOf(instance, order));
}
