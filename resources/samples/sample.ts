import { weekdayOf, type Day } from '../../src-core/calendar/wall-time.ts';
import type { Cell, JobField, JobRow } from '../../src-core/model/job.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';

export interface Sample {
  name: string;
  description: string;
  features: readonly string[];
  /** It starts after the day on which it is opened, so that none of its plan lies in the past. */
  create(today: Day, zone: string): ScenarioInput;
}

type Column = Exclude<JobField, 'id'>;

/** Each row is a job's id followed by its cells. Null leaves a cell empty. */
export function jobTable(
  columns: readonly Column[],
  rows: readonly (readonly [string, ...(Cell | null)[]])[],
): JobRow[] {
  return rows.map(([id, ...cells], index) => {
    const job: JobRow = { key: index + 1, id };
    cells.forEach((cell, column) => {
      if (cell !== null) Object.assign(job, { [columns[column]]: cell });
    });
    return job;
  });
}

/** Counts Mondays to Fridays on from `today`, or from Friday at a weekend. */
export function workdayAfter(today: Day, count: number): Day {
  const sinceMonday = weekdayOf(today) - 1;
  const workdays = Math.min(sinceMonday, 4) + count;
  return today - sinceMonday + workdays + 2 * Math.floor(workdays / 5);
}
