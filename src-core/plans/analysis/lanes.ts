import type { PlanTime, Span } from '../../calendar/plan-time.ts';
import { convertSpan, convertTime, type WorkingTime } from '../../calendar/working-time.ts';
import { machinesOf, type Instance, type Machine } from '../../model/instance.ts';
import type { JobKey } from '../../model/job.ts';
import type { ScheduledJob } from '../../model/schedule.ts';
import { machineIndexOf } from '../../model/shop-schedule.ts';

/** One machine's share of a plan, in plan time. */
export interface Lane<Job extends ScheduledJob = ScheduledJob> {
  machine: Machine;
  /** In running order. */
  jobs: readonly Job[];
  /** Null where the machine is free from the plan start. */
  freeFrom: PlanTime | null;
}

/** A place in a machine's running order. Both count from 0. */
export interface Slot {
  machine: number;
  position: number;
}

/** One for each machine, idle ones included. */
export function lanesOf<Job extends ScheduledJob>(
  instance: Instance,
  jobs: readonly Job[],
): Lane<Job>[] {
  const byName = Map.groupBy(jobs, ({ machine }) => machine);
  return machinesOf(instance).map((machine) => ({
    machine,
    jobs: byName.get(machine.name) ?? byName.get(undefined) ?? [],
    freeFrom:
      machine.start > instance.start
        ? convertTime(machine.workingTime, instance.workingTime, machine.start, 'start')
        : null,
  }));
}

export function slotOf(lanes: readonly Lane[], key: JobKey | null): Slot | null {
  for (const [machine, { jobs }] of lanes.entries()) {
    const position = jobs.findIndex((job) => job.key === key);
    if (position >= 0) return { machine, position };
  }
  return null;
}

/** The working time that a job takes. Its end less its start also counts hours that only other machines work. */
export function durationOf(instance: Instance, job: ScheduledJob): number {
  const { start, end } = convertSpan(instance.workingTime, ownTimeOf(instance, job), job);
  return end - start;
}

export function changeoverSpan(instance: Instance, job: ScheduledJob): Span {
  const own = ownTimeOf(instance, job);
  const end = convertTime(instance.workingTime, own, job.start, 'start');
  return convertSpan(own, instance.workingTime, { start: end - job.changeoverTime, end });
}

/** Where a job would have ended at normal speed. */
export function unhurriedEnd(instance: Instance, job: ScheduledJob): PlanTime {
  if (job.timeSaved === 0) return job.end;
  const own = ownTimeOf(instance, job);
  const end = convertTime(instance.workingTime, own, job.end, 'end') + job.timeSaved;
  return convertTime(own, instance.workingTime, end, 'end');
}

/** From the first changeover to the last end. On several machines, neither need belong to the first or the last job. */
export function spanOfJobs(instance: Instance, jobs: readonly ScheduledJob[]): Span {
  if (jobs.length === 0) return { start: 0, end: 0 };
  const span = { start: Infinity, end: -Infinity };
  for (const job of jobs) {
    const { start } = job.changeoverTime > 0 ? changeoverSpan(instance, job) : job;
    span.start = Math.min(span.start, start);
    span.end = Math.max(span.end, job.end);
  }
  return span;
}

/** The working time of the job's machine. */
export function ownTimeOf(instance: Instance, job: ScheduledJob): WorkingTime | null {
  return (instance.machines.at(machineIndexOf(instance, job)) ?? instance).workingTime;
}
