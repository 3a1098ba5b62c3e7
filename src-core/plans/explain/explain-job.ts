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

/** Why a job runs when and as fast as it does. Every figure is for the order as it stands. */
export interface Explanation {
  planned: PlannedJob;
  holds: Hold[];
  speed: SpeedReason | null;
  laterDue: Trend;
  earlierRelease: Trend | null;
}

/** Null where the job is not in the schedule. */
export function explainJob(shop: Shop, schedule: Schedule, key: JobKey): Explanation | null {
  const planned = plannedJobs(shop.instance, schedule).find((job) => job.key === key);
  if (!planned) return null;
  const m = machineIndexOf(shop.instance, planned);
  const [machine, problem] = [machinesOf(shop.instance)[m], shop.machines[m]];
  const jobs = plannedJobs(machine, scheduleOn(shop.instance, machine, schedule));
  const keys = jobs.map((job) => job.key);
  const index = keys.indexOf(key);
  const order = orderFromKeys(machine, keys);
  return {
    planned,
    holds: holdsOf(jobs, index, machine),
    speed: speedReason(problem, order, order[index], jobs[index]),
    laterDue: laterDueTrend(problem, order, order[index], jobs[index].end),
    earlierRelease: earlierReleaseTrend(problem, order, order[index]),
  };
}
