import { DAY } from '../../calendar/wall-time.ts';
import { createFormatter } from '../../format/formatter.ts';
import { createTimeAxis } from '../../format/time-axis.ts';
import type { Instance } from '../../model/instance.ts';
import type { RunRecord } from '../../model/run.ts';
import { placedJobs } from '../compare/moved-jobs.ts';
import { reorderedJobs } from '../compare/reordered-jobs.ts';
import { requireInstance } from '../../check/check-scenario.ts';
import { keptPlanOf, type KeptPlan } from './kept-plan.ts';

type Result = Pick<RunRecord, 'input' | 'solution'>;

/** What a new plan asks of a shop that has another in hand. Jobs are named in the new plan's order. */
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
  const instances = [before, after].map(({ input }) => requireInstance(input));
  const [daysBefore, daysAfter] = [before, after].map(endDays);
  const wasOnTime = new Set(
    before.solution.schedule.jobs.flatMap(({ id, timeLate }) => (timeLate > 0 ? [] : id)),
  );
  const { jobs } = after.solution.schedule;
  return {
    moved: movesFrom(keptPlanOf(before, instances[1]), after, instances),
    changingDay:
      daysBefore &&
      daysAfter &&
      [...daysAfter].flatMap(([id, day]) => ((daysBefore.get(id) ?? day) === day ? [] : id)),
    newlyLate: jobs.flatMap(({ id, timeLate }) => (timeLate > 0 && wasOnTime.has(id) ? id : [])),
  };
}

/** A job that ends at midnight ends on the day before it. */
function endDays({ input, solution }: Result): Map<string, number> | null {
  const format = createFormatter(input, 'en');
  const [clock, axis] = [format.workingTime?.clock, createTimeAxis(format)];
  if (!clock) return null;
  return new Map(
    solution.schedule.jobs.map((job) => [
      job.id,
      Math.ceil(clock.toWallTime(axis.stretch(job).to) / DAY),
    ]),
  );
}
