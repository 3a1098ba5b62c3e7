import type { ScheduledJob } from '../model/schedule.ts';
import type { Formatter } from './formatter.ts';

export function punctualityWords({ timeLate, timeEarly }: ScheduledJob, format: Formatter): string {
  if (timeLate > 0) return `${format.duration(timeLate)} late`;
  return timeEarly > 0 ? `${format.duration(timeEarly)} early` : 'on time';
}

/** Such as "1 job" or "1,200 jobs". */
export function countWords(count: number, noun: string, format: Formatter): string {
  return `${format.number(count)} ${noun}${count === 1 ? '' : 's'}`;
}
