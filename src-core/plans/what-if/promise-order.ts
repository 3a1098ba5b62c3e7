import { withLatestEnd } from './latest-end.ts';
import { promisedEnd, timeCell } from '../../edit/time-cell.ts';
import { requireInstance } from '../../check/check-scenario.ts';
import type { Instance } from '../../model/instance.ts';
import type { JobRow } from '../../model/job.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { Schedule } from '../../model/schedule.ts';
import { inFirstFreeSlot } from './free-slot.ts';
import type { Plan } from './plan.ts';
import { propose, type Proposal } from './proposal.ts';
import { searchPunctual, searchWithRate, type Search } from './trial.ts';

/** `due` is when the customer would like it, and may be empty. */
export type NewOrder = Pick<
  JobRow,
  'key' | 'id' | 'release' | 'due' | 'maxDuration' | 'family' | 'machines'
>;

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
  const typical = { key, tardinessCost: typicalLateCost(plan.instance) };

  function offer(kind: Offer['kind'], schedule: Schedule): Offer {
    const [span] = schedule.jobs.filter((job) => job.key === key);
    const isAsWanted = kind === 'wanted' && span.timeLate === 0;
    const row = isAsWanted
      ? asWanted
      : { ...asWanted, due: promisedEnd(span, plan.instance.workingTime) };
    const times = kind === 'free-slot' ? 'as-drafted' : 'best';
    return { kind, ...propose(plan, withLatestEnd(withRow(row), span), schedule, key, times) };
  }

  const freeSlot = inFirstFreeSlot(plan.schedule, requireInstance(withRow(asWanted)));
  const [soonest, later] = await Promise.all([
    searchPunctual(plan, withRow(atOnce), key, search),
    order.due === undefined
      ? searchWithRate(plan, withRow(atOnce), typical, search)
      : searchPunctual(plan, withRow(asWanted), key, search),
  ]);
  const offers = [
    ...(freeSlot ? [offer('free-slot', freeSlot)] : []),
    offer('soonest', soonest),
    offer(order.due === undefined ? 'balanced' : 'wanted', later),
  ].sort((a, b) => a.promisedFor - b.promisedFor || compare(a, b));

  // The date wanted leaves the job the most room to move, which is a gain too.
  const gainsOn = (later: Offer, sooner: Offer): boolean =>
    compare(later, sooner) < 0 ||
    (later.shifts.length === 0 && sooner.shifts.length > 0) ||
    (later.kind === 'wanted' && later.promisedFor > sooner.promisedFor);
  return offers.filter((later, index) =>
    offers.slice(0, index).every((sooner) => gainsOn(later, sooner)),
  );
}

/** Below 0 where the first is better for the scenario's goal. */
function compare(a: Offer, b: Offer): number {
  const lateJobs = a.instance.goal === 'on-time' ? a.effect.lateJobs - b.effect.lateJobs : 0;
  return lateJobs || a.extraCost - b.extraCost;
}

function typicalLateCost({ jobs }: Instance): number {
  const rates = jobs
    .flatMap((job) => (job.due === null ? [] : job.tardinessCost))
    .sort((a, b) => a - b);
  return rates[(rates.length - 1) >> 1] || 1;
}
