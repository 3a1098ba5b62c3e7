import { type KeepRequest } from '../../model/run.ts';
import { total } from '../../base/tidy.ts';
import { DuelineError } from '../../base/errors.ts';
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
import { scheduleShop, findObstacle, completeWithFirstClaim, toShop } from '../../solver/index.ts';
import { notAfter } from '../../model/resolution.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { Schedule, ScheduledJob } from '../../model/schedule.ts';
import type { Plan } from './plan.ts';

/** A short search that stores nothing. `startOrder` holds every job, and `keep` says what may change. */
export type Search = (
  input: ScenarioInput,
  startOrder: JobKey[],
  keep: KeepRequest,
) => Promise<Schedule>;

/** A late cost so high that the search gives up anything else before this job's due date. */
const OVERRIDING_RATE = LIMITS.magnitude;
/** Many moves at this price still cost less than a moment's lateness at that rate. */
const DEAREST_MOVE = OVERRIDING_RATE / 1e5;

/** The plan found with the fewest moves in which the job ends by its due date, or else as soon as it can. */
export async function searchPunctual(
  before: Plan,
  input: ScenarioInput,
  key: JobKey,
  search: Search,
): Promise<Schedule> {
  const cheapest = await searchCheapest(before, withRules(input, { goal: 'cost' }), key, search);
  if (input.goal !== 'on-time') return cheapest;
  // No rate outweighs a late job under that goal, so the end that has been reached is made a rule.
  const order = runningOrder(input, cheapest);
  const keep = { order: order.filter((other) => other !== key), maxMoves: 0 };
  const promised = withLatestEnd(input, jobIn(cheapest, key));
  return (await unlessNoPlan(search(promised, order, keep))) ?? cheapest;
}

async function searchCheapest(
  before: Plan,
  input: ScenarioInput,
  key: JobKey,
  search: Search,
): Promise<Schedule> {
  const urgent = { key, tardinessCost: OVERRIDING_RATE };
  const soonest = await searchWithRate(before, input, urgent, search);
  const { end, timeLate } = jobIn(soonest, key);
  if (timeLate === 0) return soonest;
  // Lateness at that rate drowns the other jobs' costs, so they are settled with none left.
  const due = timeCell(end, 'end', before.instance.workingTime);
  const reachable = writeCells(input, new Map([[key, { due }]]));
  return searchWithRate(before, reachable, urgent, search, soonest);
}

/**
 * Searches with one job's late cost replaced. That job goes anywhere. Another moves only where the
 * overriding rate demands it, so that the answer holds no saving that was there anyway.
 */
export async function searchWithRate(
  before: Plan,
  input: ScenarioInput,
  { key, tardinessCost }: { key: JobKey; tardinessCost: number },
  search: Search,
  draft = before.schedule,
): Promise<Schedule> {
  // In the resource form the scenario's weights would scale the rate, perhaps to nothing.
  const inCostForm = convertForm(input, 'cost');
  const jobs = inCostForm.jobs.map((row) => (row.key === key ? { ...row, tardinessCost } : row));
  const trialInput = { ...inCostForm, jobs };
  const instance = requireInstance(trialInput);
  const claim = startOrder(instance, draft, key);
  const claimed = scheduleShop(toShop(instance), claim);
  const isOverriding = tardinessCost === OVERRIDING_RATE;

  // No move can save more than a whole plan costs.
  const ordinaryCost = total(
    [before.schedule, claimed].flatMap((schedule) =>
      (schedule?.jobs ?? []).flatMap((job) =>
        isOverriding && job.key === key ? [] : job.cost.total,
      ),
    ),
  );
  const movePrice = Math.min(DEAREST_MOVE, 1 + 2 * ordinaryCost);
  const start = keysOf(instance, claim);
  const keeping = (order: JobKey[]): Promise<Schedule> =>
    search(trialInput, start, { order, maxMoves: isOverriding ? null : 0, movePrice });

  const others = runningOrder(instance, before.schedule).filter((other) => other !== key);
  const steady = await unlessNoPlan(keeping(others));
  // A short search may miss the many moves that empty a gap between two locks.
  const fallsShort =
    !steady ||
    (isOverriding &&
      claimed &&
      !notAfter(instance, jobIn(steady, key).timeLate, jobIn(claimed, key).timeLate));
  return fallsShort ? keeping(start) : steady;
}

function jobIn({ jobs }: Schedule, key: JobKey): ScheduledJob {
  return jobs.filter((job) => job.key === key)[0];
}

async function unlessNoPlan(searching: Promise<Schedule>): Promise<Schedule | null> {
  try {
    return await searching;
  } catch (error) {
    if (error instanceof DuelineError && error.code === 'bad-input') return null;
    throw error;
  }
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
