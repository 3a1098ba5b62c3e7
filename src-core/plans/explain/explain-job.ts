import { plannedJobs, type PlannedJob } from '../analysis/planned-jobs.ts';
import type { JobKey } from '../../model/job.ts';
import { orderFromKeys } from '../../model/order.ts';
import {
  earlierReleaseTrend,
  laterDueTrend,
  speedReason,
  type Problem,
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
export function explainJob(problem: Problem, schedule: Schedule, key: JobKey): Explanation | null {
  const { instance } = problem;
  const keys = schedule.jobs.map((job) => job.key);
  const index = keys.indexOf(key);
  if (index < 0) return null;
  const jobs = plannedJobs(instance, schedule);
  const order = orderFromKeys(instance, keys);
  return {
    planned: jobs[index],
    holds: holdsOf(jobs, index, instance),
    speed: speedReason(problem, order, order[index], jobs[index]),
    laterDue: laterDueTrend(problem, order, order[index], jobs[index].end),
    earlierRelease: earlierReleaseTrend(problem, order, order[index]),
  };
}
