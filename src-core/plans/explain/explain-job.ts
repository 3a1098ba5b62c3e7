import { machinesOf } from '../../model/instance.ts';
import { machineIndexOf, scheduleOn } from '../../model/shop-schedule.ts';
import { plannedJobs, type PlannedJob } from '../analysis/planned-jobs.ts';
import type { JobKey } from '../../model/job.ts';
import { orderFromKeys } from '../../model/order.ts';
import {
  earlierReleaseTrend,
  laterDueTrend,
  speedReason,
  type Shop,
  type SpeedReason,
  type Trend,
} from '../../solver/index.ts';
import type { Schedule } from '../../model/schedule.ts';
import { holdsOf, type Hold } from './holds.ts';
import { lateCause, type LateCause } from './late-cause.ts';
import { machineChoice, type MachineChoice } from './machine-choice.ts';
import { tryChanges, type TriedChanges } from './tried-changes.ts';

/** What small changes are worth, where the cost follows them without a jump. */
export interface Rates {
  kind: 'rates';
  speed: SpeedReason | null;
  laterDue: Trend;
  earlierRelease: Trend | null;
}

/** Why a job runs where, when and as fast as it does. Every figure is for the order as it stands. */
export interface Explanation {
  planned: PlannedJob;
  /** See `hasMoney`. */
  inMoney: boolean;
  holds: Hold[];
  late: LateCause | null;
  /** Null on one machine. */
  machine: MachineChoice | null;
  worth: Rates | TriedChanges;
}

/** Null where the job is not in the schedule. */
export function explainJob(
  shop: Shop,
  schedule: Schedule,
  key: JobKey,
  inMoney = true,
): Explanation | null {
  const { instance } = shop;
  const planned = plannedJobs(instance, schedule).find((job) => job.key === key);
  if (!planned) return null;
  const m = machineIndexOf(instance, planned);
  const [machine, problem] = [machinesOf(instance)[m], shop.machines[m]];
  const jobs = plannedJobs(machine, scheduleOn(instance, machine, schedule));
  const keys = jobs.map((job) => job.key);
  const position = keys.indexOf(key);
  const order = orderFromKeys(machine, keys);
  const index = order[position];
  return {
    planned,
    inMoney,
    holds: holdsOf(jobs, position, machine),
    late: planned.timeLate > 0 ? lateCause(instance, index, jobs.slice(0, position + 1)) : null,
    machine: shop.machines.length > 1 ? machineChoice(shop, schedule, index, planned) : null,
    // Under rules a minute can decide a miss cost or a weekend's wait, and a rate would mislead.
    worth:
      problem.rules || !inMoney
        ? tryChanges(machine, jobs, position)
        : {
            kind: 'rates',
            speed: speedReason(problem, order, index, jobs[position]),
            laterDue: laterDueTrend(problem, order, index, jobs[position].end),
            earlierRelease: earlierReleaseTrend(problem, order, index),
          },
  };
}
