import type { Place, TimeAxis } from '../../format/time-axis.ts';
import { costOf, COST_PARTS, type Cost, type ScheduledJob } from '../../model/schedule.ts';

export interface CostPoint {
  at: Place;
  /** The job that ends here. */
  job: ScheduledJob;
  /** Of this job and all before it. */
  cost: Cost;
}

/** A job's whole cost counts at the moment it ends. */
export function accumulatedCost(jobs: readonly ScheduledJob[], axis: TimeAxis): CostPoint[] {
  const sum: Cost = { total: 0, base: 0, speedup: 0, tardiness: 0, earliness: 0, changeover: 0 };
  return jobs
    .toSorted((a, b) => a.end - b.end)
    .map((job) => {
      for (const part of COST_PARTS)
        if (part in job.cost) sum[part] = costOf(sum, part) + costOf(job.cost, part);
      sum.total += job.cost.total;
      return { at: axis.stretch(job).to, job, cost: { ...sum } };
    });
}
