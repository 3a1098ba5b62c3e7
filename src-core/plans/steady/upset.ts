import { createFormatter } from '../../format/formatter.ts';
import { createTimeAxis } from '../../format/time-axis.ts';
import type { Instance } from '../../model/instance.ts';
import type { RunRecord } from '../../model/run.ts';
import { dateChanges } from '../compare/date-changes.ts';
import { movedJobs, placedJobs, type TimedPlan } from '../compare/moved-jobs.ts';
import { reorderedJobs } from '../compare/reordered-jobs.ts';
import { requireInstance } from '../../check/check-scenario.ts';
import { type KeptPlan } from './kept-plan.ts';

type Result = Pick<RunRecord, 'input' | 'solution'>;

/** What a new plan asks of a shop that has another in hand. */
export interface Upset {
  moved: string[];
  /** Those that end on another day. Null in plain numbers. */
  changingDay: string[] | null;
  /** On time before, and late now. */
  newlyLate: string[];
}

/** As Compare counts them. `instances` say which jobs are locked. */
export function movesFrom(
  kept: KeptPlan,
  { input, solution }: Result,
  instances: readonly Instance[],
): string[] {
  const axis = createTimeAxis(createFormatter(input, 'en'));
  const locked = instances.flatMap(({ jobs }) => jobs.flatMap(({ id, lock }) => (lock ? id : [])));
  const placed = placedJobs({ jobs: solution.schedule.jobs, axis });
  return [...reorderedJobs(kept, placed, new Set(locked))];
}

export function upsetOf(before: Result, after: Result): Upset {
  const [first, second] = [before, after].map(({ input, solution }): TimedPlan => ({
    jobs: solution.schedule.jobs,
    axis: createTimeAxis(createFormatter(input, 'en')),
    instance: requireInstance(input),
  }));
  const changes = dateChanges(first, second);
  const isDated = first.instance.workingTime && second.instance.workingTime;
  return {
    moved: movedJobs(first, second).flatMap(({ id, isReordered }) => (isReordered ? id : [])),
    changingDay: isDated && changes.flatMap(({ id, delay }) => (delay === 0 ? [] : id)),
    newlyLate: changes.flatMap(({ id, isNewlyLate }) => (isNewlyLate ? id : [])),
  };
}
