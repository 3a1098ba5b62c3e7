import { timeCell } from '../edit/time-cell.ts';
import { buildSchedule } from '../model/build-schedule.ts';
import { edgeOfEnd } from '../model/calendar/working-time.ts';
import { requireInstance } from '../model/check-scenario.ts';
import type { Instance } from '../model/instance.ts';
import type { JobRow } from '../model/job.ts';
import { orderFromKeys } from '../model/order.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import type { Schedule } from '../model/schedule.ts';
import { machineAtStart, runNext } from './machine-state.ts';
import { runningOrder, type Plan } from './plan.ts';
import { propose, type Proposal } from './proposal.ts';
import { overridingRate, searchWithRate, type Search } from './trial.ts';

/** `due` is when the customer would like it, and may be empty. */
export type NewOrder = Pick<JobRow, 'key' | 'id' | 'release' | 'due' | 'maxDuration' | 'family'>;

export interface Offer extends Proposal {
  /** `balanced` weighs the new order like the plan's median job. `free-slot` moves nothing. */
  kind: 'soonest' | 'wanted' | 'balanced' | 'free-slot';
}

/** The order as a row of this scenario. With no wish of the customer's, it is due at once. */
export function newOrderRow({ input, instance }: Plan, order: NewOrder): JobRow {
  const { maxDuration, ...cells } = order;
  const speed =
    input.form === 'cost'
      ? { maxDuration }
      : { baseDuration: maxDuration, resourceEffect: 0, maxResource: 0 };
  const due = order.due ?? timeCell(instance.start, 'start', instance.workingTime);
  const row = Object.entries({ ...cells, ...speed, due }).filter(([, cell]) => cell !== undefined);
  return { ...Object.fromEntries(row), key: order.key, id: order.id };
}

/** Dates that could be promised, soonest first. A later one is offered only if it gains something. */
export async function promiseOrder(plan: Plan, order: NewOrder, search: Search): Promise<Offer[]> {
  const { key } = order;
  const withRow = (row: JobRow): ScenarioInput => ({
    ...plan.input,
    jobs: [...plan.input.jobs, row],
  });
  const asWanted = newOrderRow(plan, order);
  const atOnce = newOrderRow(plan, { ...order, due: undefined });
  const draft = (row: JobRow, tardinessCost: number): Promise<Schedule> =>
    searchWithRate(plan, withRow(row), { key, tardinessCost }, search);

  function offer(kind: Offer['kind'], schedule: Schedule): Offer {
    const [span] = schedule.jobs.filter((job) => job.key === key);
    const due = timeCell(span.end, edgeOfEnd(span), plan.instance.workingTime);
    return { kind, ...propose(plan, withRow({ ...asWanted, due }), schedule, key) };
  }

  const offers = [
    offer('free-slot', inFirstFreeSlot(plan, requireInstance(withRow(asWanted)))),
    offer('soonest', await draft(atOnce, overridingRate(plan))),
    order.due === undefined
      ? offer('balanced', await draft(atOnce, typicalLateCost(plan.instance)))
      : offer('wanted', await draft(asWanted, overridingRate(plan))),
  ].sort((a, b) => a.promised.end - b.promised.end || a.extraCost - b.extraCost);

  return offers.filter(({ extraCost, shifts }, index) =>
    offers
      .slice(0, index)
      .every((sooner) => extraCost < sooner.extraCost || (!shifts.length && sooner.shifts.length)),
  );
}

function typicalLateCost({ jobs }: Instance): number {
  const rates = jobs.map((job) => job.tardinessCost).sort((a, b) => a - b);
  return rates[(rates.length - 1) >> 1] || 1;
}

/** Puts the instance's last job, the new one, in the first idle time that holds it and its changeovers. */
function inFirstFreeSlot({ schedule }: Plan, instance: Instance): Schedule {
  const added = instance.jobs.length - 1;
  const job = instance.jobs[added];
  const placements = orderFromKeys(instance, runningOrder(schedule)).map((index, position) => {
    const { start, end } = schedule.jobs[position];
    return { job: index, start, end };
  });

  let machine = machineAtStart(instance);
  const firstFit = placements.findIndex((placement) => {
    const pinned = { ...instance.jobs[placement.job], lock: placement };
    const afterNew = runNext(instance, machine, job, job.maxDuration);
    if (!runNext(instance, afterNew, pinned, 0).breaksLock) return true;
    machine = runNext(instance, machine, pinned, 0);
    return false;
  });
  const { start, end } = runNext(instance, machine, job, job.maxDuration);
  const position = firstFit < 0 ? placements.length : firstFit;
  return buildSchedule(instance, placements.toSpliced(position, 0, { job: added, start, end }));
}
