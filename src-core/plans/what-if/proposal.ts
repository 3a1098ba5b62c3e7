import { scheduleAt } from '../../model/shop-schedule.ts';
import type { Instance } from '../../model/instance.ts';
import { coincide } from '../../model/resolution.ts';
import { requireInstance } from '../../check/check-scenario.ts';
import type { JobKey } from '../../model/job.ts';
import { spansIn, orderFromKeys, runningOrder } from '../../model/order.ts';
import { requireSchedule, toShop } from '../../solver/index.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { Schedule, ScheduledJob } from '../../model/schedule.ts';
import { difference } from '../../base/tidy.ts';
import type { PlanTime } from '../../calendar/plan-time.ts';
import { effectOf, type Effect } from '../explain/effect.ts';
import type { Plan } from './plan.ts';

export interface Shift {
  job: ScheduledJob;
  /** How much later it ends than before. */
  delay: number;
  changesMachine: boolean;
  becomesLate: boolean;
}

/** A plan that keeps a promise for one job. It is the job's latest end, so later optimising keeps it too. */
export interface Proposal extends Plan {
  promised: ScheduledJob;
  /** The job's latest end. */
  promisedFor: PlanTime;
  extraCost: number;
  effect: Effect;
  /** The other jobs that move: those that become late first, and then the furthest. */
  shifts: Shift[];
}

/** Times the draft's order at the real costs of `input`, which holds the promise. */
export function propose(
  before: Plan,
  input: ScenarioInput,
  draft: Schedule,
  key: JobKey,
  times: 'best' | 'as-drafted' = 'best',
): Proposal {
  const keys = runningOrder(input, draft);
  const isPromised = (job: { key: JobKey }): boolean => job.key === key;
  const instance = requireInstance(input);
  const order = orderFromKeys(instance, keys);
  const schedule =
    times === 'best'
      ? requireSchedule(toShop(instance), order)
      : scheduleAt(instance, order, spansIn(draft, keys));
  return {
    input,
    instance,
    schedule,
    promised: schedule.jobs.filter(isPromised)[0],
    promisedFor: instance.jobs.filter(isPromised)[0].latestEnd,
    effect: effectOf([before.schedule], [schedule]),
    extraCost: difference(schedule.cost.total, before.schedule.cost.total),
    shifts: shiftsBetween(instance, before.schedule, schedule).filter(({ job }) => job.key !== key),
  };
}

function shiftsBetween(instance: Instance, before: Schedule, after: Schedule): Shift[] {
  const earlier = new Map(before.jobs.map((job) => [job.key, job]));
  return after.jobs
    .flatMap((job): Shift[] => {
      const was = earlier.get(job.key);
      if (!was) return [];
      const delay = difference(job.end, was.end);
      const changesMachine = job.machine !== was.machine;
      const moves =
        changesMachine ||
        !coincide(instance, job.start, was.start) ||
        !coincide(instance, job.end, was.end);
      return moves
        ? [{ job, delay, changesMachine, becomesLate: job.timeLate > 0 && was.timeLate === 0 }]
        : [];
    })
    .sort(
      (a, b) =>
        Number(b.becomesLate) - Number(a.becomesLate) || Math.abs(b.delay) - Math.abs(a.delay),
    );
}
