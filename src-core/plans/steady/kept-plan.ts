import type { Instant } from '../../calendar/plan-time.ts';
import { HOUR } from '../../calendar/wall-time.ts';
import type { WorkingTime } from '../../calendar/working-time.ts';
import { createFormatter, unlessRefused } from '../../format/formatter.ts';
import { createTimeAxis, type Place } from '../../format/time-axis.ts';
import { nameKey } from '../../model/by-name.ts';
import { machinesOf, type Instance } from '../../model/instance.ts';
import type { JobKey } from '../../model/job.ts';
import { joinOrders } from '../../model/order.ts';
import type { RunRecord } from '../../model/run.ts';
import { placedJobs } from '../compare/moved-jobs.ts';
import type { PlacedJob } from '../../model/placed-job.ts';

/** The plan that the shop has in hand, by start. Names tie it to a scenario, since keys change with each import. */
export type KeptPlan = readonly PlacedJob[];

/** Its times are left out where it does not count time as `instance` does. */
export function keptPlanOf(
  { input, solution }: Pick<RunRecord, 'input' | 'solution'>,
  instance: Instance,
): KeptPlan {
  const axis = createTimeAxis(createFormatter(input, 'en'));
  const jobs = placedJobs({ jobs: solution.schedule.jobs, axis });
  const sharesAxis = (input.calendar === null) === (instance.workingTime === null);
  return sharesAxis ? jobs : jobs.map((job) => ({ ...job, from: null }));
}

/** The kept jobs that are still to do. One on a machine that is gone is left out, and one that names none is on the first. */
export function keptOrderIn(instance: Instance, kept: KeptPlan): JobKey[] {
  const keys = new Map(instance.jobs.map(({ id, key }) => [id, key]));
  const names = machinesOf(instance).map(({ name }) => nameKey(name));
  const byMachine = Map.groupBy(kept, ({ machine }) =>
    machine === undefined || names.length === 1 ? names[0] : nameKey(machine),
  );
  return joinOrders(
    names.map((name) => byMachine.get(name)?.flatMap(({ id }) => keys.get(id) ?? []) ?? []),
  );
}

export interface FrozenPeriod {
  until: Place;
  /** Those that the kept plan starts before then, and that are still to do. */
  jobs: JobKey[];
}

/**
 * `length` counts from the plan start, in working hours or else in the plain unit. They are the
 * `keptHours` of the kept plan where those are known, or a breakdown would freeze all the work that
 * it delays. Null where nothing can be frozen.
 */
export function frozenPeriod(
  instance: Instance,
  kept: KeptPlan,
  length: number,
  keptHours: WorkingTime | null,
): FrozenPeriod | null {
  const keys = new Map(instance.jobs.map(({ id, key }) => [id, key]));
  const open = kept.flatMap(({ id, from }) => {
    const key = keys.get(id);
    return key === undefined || from === null ? [] : { key, from };
  });
  if (length <= 0 || open.length === 0) return null;
  const { workingTime, start } = instance;
  const endIn = (hours: WorkingTime, from: Instant): Instant =>
    hours.toInstant(hours.toPlanTime(from) + (length * HOUR) / hours.unitLength, 'end');
  const until = workingTime
    ? (unlessRefused(() => endIn(keptHours ?? workingTime, workingTime.origin)) ?? Infinity)
    : (Number.isFinite(start) ? start : open[0].from) + length;
  return { until, jobs: open.flatMap(({ key, from }) => (from < until ? key : [])) };
}
