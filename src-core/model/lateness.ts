import { difference } from '../base/tidy.ts';
import type { PlanTime } from '../calendar/plan-time.ts';
import { DAY } from '../calendar/wall-time.ts';
import type { Instance, Job } from './instance.ts';

/** Milliseconds in one unit of lateness. By the clock a day has 24 hours, however long a working day is. */
export function lateUnitLength({ workingTime, lateness }: Instance): number {
  const length = workingTime?.unitLength ?? 1;
  return lateness === 'clock' && workingTime?.unit === 'days' ? DAY : length;
}

/** How late and how early a job is, on the scenario's clock, if it ends at this time of its machine. One is at most 0. */
export function offDueDate(
  machine: Instance,
  { due, dueAt }: Job,
  end: PlanTime,
): { late: number; early: number } {
  const { workingTime } = machine;
  if (dueAt === null || !workingTime) {
    const late = due === null ? 0 : difference(end, due);
    return { late, early: -late };
  }
  const scenario = workingTime.scenario ?? workingTime;
  const instant = workingTime.toInstant(end, end === 0 ? 'start' : 'end');
  const working = difference(scenario.toPlanTime(instant), scenario.toPlanTime(dueAt));
  const late = machine.lateness === 'clock' ? (instant - dueAt) / lateUnitLength(machine) : working;
  return { late, early: -working };
}
