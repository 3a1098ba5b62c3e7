import { hasMoney } from '../model/money.ts';
import { difference } from '../base/tidy.ts';
import { isOpen, statusOf } from '../model/job-status.ts';
import type { JobRow } from '../model/job.ts';
import { ownCell, shownColumns, type Detail } from '../model/own-columns.ts';
import type { OwnColumn, ScenarioInput } from '../model/scenario.ts';
import type { Formatter } from './formatter.ts';

/** What a plan's jobs are, in the planner's words. Jobs are named by id, which two runs share. */
export interface JobDetails {
  /** The planner's own columns that are chosen to show. */
  columns: readonly OwnColumn[];
  cell(id: string, column: OwnColumn): string;
  /** The filled cells, for a place with no headings. */
  line(id: string): string;
  /** The filled cells with their headings, and the job's priority. */
  facts(id: string): Detail[];
  /** Empty where the job has no setup of its own. */
  setup(id: string): string;
  /** Whether a job's cost is worth showing. See `hasMoney`. */
  inMoney: boolean;
}

export function jobDetails(input: ScenarioInput, format: Formatter): JobDetails {
  const columns = shownColumns(input);
  const quantity = columns.find(({ field }) => field === 'quantity');
  const rows = new Map(input.jobs.filter(isOpen).map((row) => [row.id, row]));

  function cell(id: string, column: OwnColumn): string {
    const row = rows.get(id);
    const value = row ? ownCell(row, column) : '';
    if (typeof value === 'string') return value;
    const made = row?.finishedQuantity;
    return typeof made === 'number' && made > 0
      ? `${format.number(difference(value, made))} left of ${format.number(value)}`
      : format.number(value);
  }

  const filled = (id: string): Detail[] =>
    columns.map((column): Detail => [column.name, cell(id, column)]).filter(([, text]) => text);

  return {
    columns,
    cell,
    inMoney: hasMoney(input),
    line(id): string {
      // The quantity is short, and goes first so that it is never cut off.
      const amount = quantity ? cell(id, quantity).replace(/^[^ ]+$/, '×$&') : '';
      const texts = columns
        .filter((column) => column !== quantity)
        .map((column) => cell(id, column));
      return [amount, ...texts].filter(Boolean).join(' · ');
    },
    facts(id): Detail[] {
      const priority = rows.get(id)?.priority;
      return priority ? [...filled(id), ['Priority', priority]] : filled(id);
    },
    setup(id): string {
      const row = rows.get(id);
      const time = row?.workLeft === undefined ? row?.setupTime : 0;
      return typeof time === 'number' && time > 0 ? format.duration(time) : '';
    },
  };
}

/** Such as "3 finished" and "1 on hold": the jobs that are listed and not planned. */
export function closedCounts(jobs: readonly JobRow[], locale: string): string[] {
  const byStatus = Map.groupBy(jobs, statusOf);
  return (['finished', 'cancelled', 'on hold'] as const).flatMap((status) => {
    const count = byStatus.get(status)?.length;
    return count ? `${count.toLocaleString(locale)} ${status}` : [];
  });
}
