import type { Instant } from '../../calendar/plan-time.ts';
import { HOUR } from '../../calendar/wall-time.ts';
import { unlessRefused } from '../../format/formatter.ts';
import type { Instance } from '../../model/instance.ts';
import type { Schedule, ScheduledJob } from '../../model/schedule.ts';

/** Of working time. A plan that was made a moment ago is not yet behind. */
const GRACE = HOUR / 2;

/** The jobs that should have started by now, and that a search would still be free to move. */
export function pastWork(
  { workingTime, jobs }: Instance,
  schedule: Schedule,
  now: Instant,
): ScheduledJob[] {
  const time = workingTime && unlessRefused(() => workingTime.toPlanTime(now));
  if (!workingTime || time === null) return [];
  const locked = new Set(jobs.flatMap(({ key, lock }) => (lock ? key : [])));
  const past = schedule.jobs.filter(({ key, start }) => start < time && !locked.has(key));
  return past.some(({ start }) => start < time - GRACE / workingTime.unitLength) ? past : [];
}
