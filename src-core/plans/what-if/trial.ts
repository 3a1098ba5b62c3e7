import { withLatestEnd } from './latest-end.ts';
import { withRules } from '../../edit/shop-rules.ts';
import { assignMachines } from '../../model/assign-machines.ts';
import { machinesOf, type Instance } from '../../model/instance.ts';
import { timeCell } from '../../edit/time-cell.ts';
import { writeCells } from '../../edit/write-cells.ts';
import { requireInstance } from '../../check/check-scenario.ts';
import { convertForm } from '../../check/convert-form.ts';
import type { JobKey } from '../../model/job.ts';
import { LIMITS } from '../../base/limits.ts';
import { joinOrders, runningOrder, splitOrder, keysOf, orderFromKeys } from '../../model/order.ts';
import { findObstacle, completeWithFirstClaim, toShop } from '../../solver/index.ts';
import { notAfter } from '../../model/resolution.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { Schedule } from '../../model/schedule.ts';
import type { Plan } from './plan.ts';

/** A short search that stores nothing. */
export type Search = (input: ScenarioInput, startOrder: JobKey[]) => Promise<Schedule>;

/** A late cost so high that the search gives up anything else before this job's due date. */
const OVERRIDING_RATE = LIMITS.magnitude;

/** The best plan found in which the job ends by its due date, or else as soon as it can. */
export async function searchPunctual(
  before: Plan,
  input: ScenarioInput,
  key: JobKey,
  search: Search,
): Promise<Schedule> {
  const cheapest = await searchCheapest(before, withRules(input, { goal: 'cost' }), key, search);
  if (input.goal !== 'on-time') return cheapest;
  // No rate outweighs a late job under that goal, so the end that has been reached is made a rule.
  const [job] = cheapest.jobs.filter((planned) => planned.key === key);
  return search(withLatestEnd(input, job), runningOrder(input, cheapest));
}

async function searchCheapest(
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

  return search(trialInput, keysOf(instance, startOrder(instance, before.schedule, key)));
}

/** The plan's order with the job far enough ahead on its machine, or where other promises allow. */
function startOrder(instance: Instance, schedule: Schedule, key: JobKey): number[] {
  const index = instance.jobs.findIndex((job) => job.key === key);
  const [due, maxDuration] = [
    instance.jobs[index].due ?? Infinity,
    instance.jobs[index].maxDuration,
  ];
  const present = orderFromKeys(instance, runningOrder(instance, schedule));
  const orders = splitOrder(present, machinesOf(instance).length);
  const planned = schedule.jobs.find((job) => job.key === key);
  const m = (planned ? orders : assignMachines(instance, [index], new Map())).findIndex((jobs) =>
    jobs.includes(index),
  );
  const ends = new Map(schedule.jobs.map((job) => [job.key, job.end]));
  const others = orders[m].filter((job) => job !== index);
  const position =
    planned && notAfter(instance, planned.end, due)
      ? orders[m].indexOf(index)
      : others.findLastIndex(
          (job) => (ends.get(instance.jobs[job].key) ?? 0) <= due - maxDuration,
        ) + 1;
  const placedAt = (at: number): number[] =>
    joinOrders(orders.with(m, others.toSpliced(at, 0, index)));
  const claimed = completeWithFirstClaim(toShop(instance), placedAt(position), index);
  const fallback = planned ? present : placedAt(others.length);
  return findObstacle(instance, claimed) && !findObstacle(instance, fallback) ? fallback : claimed;
}
