import type { Job } from '../model/instance.ts';
import type { ScheduledJob } from '../model/schedule.ts';
import type { PlanTime } from '../calendar/plan-time.ts';
import { unlessRefused, type Formatter } from './formatter.ts';

export const NO_DUE_DATE = 'no due date';

export function dueWords({ due, dueAt }: Job, format: Formatter): string {
  if (dueAt !== null) return format.deadline(dueAt);
  return due === null ? 'none' : deadlineWords(due, format);
}

export function deadlineWords(time: PlanTime, format: Formatter): string {
  const moment = unlessRefused(() => format.workingTime?.toInstant(time, 'end')) ?? null;
  return moment === null ? format.time(time, 'end') : format.deadline(moment);
}

export function punctualityWords(
  { timeLate, timeEarly, job }: ScheduledJob & { job?: Job },
  format: Formatter,
): string {
  if (job?.due === null) return NO_DUE_DATE;
  if (timeLate > 0) return `${format.duration(timeLate)} late`;
  return timeEarly > 0 ? `${format.duration(timeEarly)} early` : 'on time';
}

/** Such as "1 job" or "1,200 jobs". */
export function countWords(count: number, noun: string, format: Formatter): string {
  return `${format.number(count)} ${noun}${count === 1 ? '' : 's'}`;
}
