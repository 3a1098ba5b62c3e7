import type { Instance, Job } from '../../model/instance.ts';
import type { Schedule, ScheduledJob } from '../../model/schedule.ts';

/** A job's place in a schedule, together with what was asked of it. */
export interface PlannedJob extends ScheduledJob {
  /** Counted from 1. */
  position: number;
  job: Job;
}

export function plannedJobs(instance: Instance, schedule: Schedule): PlannedJob[] {
  const jobs = new Map(instance.jobs.map((job) => [job.key, job]));
  return schedule.jobs.map((scheduled, index) => {
    const job = jobs.get(scheduled.key);
    if (!job) throw new Error(`The schedule has a job "${scheduled.id}" that its input lacks.`);
    return { ...scheduled, position: index + 1, job };
  });
}

/** What the job costs beyond its base cost, which no plan changes. */
export function avoidableCost({ cost }: ScheduledJob): number {
  return cost.speedup + cost.tardiness + (cost.missed ?? 0) + cost.earliness + cost.changeover;
}

export function costliestJobs<Planned extends ScheduledJob>(jobs: readonly Planned[]): Planned[] {
  return jobs
    .filter((job) => avoidableCost(job) > 0)
    .sort((a, b) => avoidableCost(b) - avoidableCost(a));
}

export function lateCost({ cost }: ScheduledJob): number {
  return cost.tardiness + (cost.missed ?? 0);
}

/** The costliest first, then the latest. */
export function lateJobs<Planned extends ScheduledJob>(jobs: readonly Planned[]): Planned[] {
  return jobs
    .filter((job) => job.timeLate > 0)
    .sort((a, b) => lateCost(b) - lateCost(a) || b.timeLate - a.timeLate);
}
