import { DAY } from '../../calendar/wall-time.ts';
import { unlessRefused } from '../../format/formatter.ts';
import type { Instance, Job } from '../../model/instance.ts';

/** By due date, or by a latest end that comes before it. */
export function byDueDate({ jobs }: Instance, indexes: readonly number[]): number[] {
  return indexes.toSorted((a, b) => dateOf(jobs[a]) - dateOf(jobs[b]) || a - b);
}

/** Day by day, with each day's families together, always changing to the nearest one next. */
export function groupedByFamily(machine: Instance, indexes: readonly number[]): number[] {
  const { jobs } = machine;
  const sequence: number[] = [];
  let family = machine.initialFamily;
  const distance = (to: string): number => {
    if (to === family) return -1;
    const { time, cost } = machine.changeover(family, to);
    return time || cost;
  };
  for (const day of Map.groupBy(byDueDate(machine, indexes), (job) =>
    dayOf(machine, jobs[job]),
  ).values()) {
    const groups = Map.groupBy(day, (job) => jobs[job].family);
    while (groups.size > 0) {
      family = [...groups.keys()].reduce((best, to) => (distance(to) < distance(best) ? to : best));
      for (const job of groups.get(family) ?? []) sequence.push(job);
      groups.delete(family);
    }
  }
  return sequence;
}

function dateOf({ due, latestEnd }: Job): number {
  return Math.min(due ?? Infinity, latestEnd);
}

/** In plain numbers, each due time is a day of its own. */
function dayOf({ workingTime }: Instance, job: Job): number {
  const date = dateOf(job);
  if (!workingTime || date === Infinity) return date;
  // All that is overdue is one day's work, and midnight belongs to the day that it ends.
  if (date <= 0) return -Infinity;
  const instant = unlessRefused(() => workingTime.toInstant(date, 'end'));
  return instant === null ? Infinity : Math.ceil(workingTime.clock.toWallTime(instant) / DAY);
}
