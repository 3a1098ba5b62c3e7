import { total } from '../../base/tidy.ts';
import type { PlanTime } from '../../calendar/plan-time.ts';
import { convertTime } from '../../calendar/working-time.ts';
import { machinesOf, type Instance } from '../../model/instance.ts';
import type { Schedule, ScheduledJob } from '../../model/schedule.ts';
import { scheduleOn } from '../../model/shop-schedule.ts';

/** What can be read off a schedule alone, over all its machines. */
export interface Tally {
  jobCount: number;
  lateJobs: number;
  timeLate: number;
  changeovers: number;
  changeoverTime: number;
}

/** What a shop is judged on. */
export interface PlanFigures extends Tally {
  /** The share of the working time until `end` that goes to jobs and changeovers. */
  busy: number;
  /** When the last job ends. Null where there is none. */
  end: PlanTime | null;
  machineCount: number;
}

export function tallyOf({ jobs }: Schedule): Tally {
  return {
    jobCount: jobs.length,
    lateJobs: jobs.filter(({ timeLate }) => timeLate > 0).length,
    timeLate: total(jobs.map(({ timeLate }) => timeLate)),
    changeovers: jobs.filter(hasChangeover).length,
    changeoverTime: total(jobs.map(({ changeoverTime }) => changeoverTime)),
  };
}

export function planFigures(instance: Instance, schedule: Schedule): PlanFigures {
  const machines = machinesOf(instance);
  const end = endOfWork(schedule);
  let [used, available] = [0, 0];
  for (const machine of machines) {
    const until = convertTime(instance.workingTime, machine.workingTime, end ?? -Infinity, 'end');
    available += Math.max(0, until - machine.start);
    // A job that was under way at the plan start counts from there.
    for (const job of scheduleOn(instance, machine, schedule).jobs)
      used += Math.max(0, job.end - Math.max(machine.start, job.start - job.changeoverTime));
  }
  const busy = available > 0 ? Math.min(1, used / available) : 0;
  return { ...tallyOf(schedule), busy, end, machineCount: machines.length };
}

/** On several machines the job that starts last need not end last. */
export function endOfWork({ jobs }: Schedule): PlanTime | null {
  return jobs.length > 0 ? jobs.reduce((last, { end }) => Math.max(last, end), -Infinity) : null;
}

function hasChangeover({ changeoverTime, cost }: ScheduledJob): boolean {
  return changeoverTime > 0 || cost.changeover > 0;
}
