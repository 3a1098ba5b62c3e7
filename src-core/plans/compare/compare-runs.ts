import { hasMoney } from '../../model/money.ts';
import { planFigures, type PlanFigures } from '../analysis/plan-figures.ts';
import { partsInUse } from '../analysis/cost-breakdown.ts';
import { createFormatter, type Formatter } from '../../format/formatter.ts';
import { createTimeAxis } from '../../format/time-axis.ts';
import { requireInstance } from '../../check/check-scenario.ts';
import type { Instance } from '../../model/instance.ts';
import { nextJobKey, type JobKey, type JobRow } from '../../model/job.ts';
import type { RunRecord } from '../../model/run.ts';
import type { Cost, Schedule } from '../../model/schedule.ts';
import { difference } from '../../base/tidy.ts';
import type { Difference } from './difference.ts';
import { jobDifferences } from './job-differences.ts';
import { movedJobs, type JobMove, type TimedPlan } from './moved-jobs.ts';
import { setupDifferences } from './setup-differences.ts';

export interface ComparedPlan extends TimedPlan {
  run: RunRecord;
  format: Formatter;
  /** In these two, a job has the same key in both plans. */
  instance: Instance;
  schedule: Schedule;
  figures: PlanFigures;
}

export interface CostChange {
  part: keyof Cost;
  before: number;
  after: number;
  /** Null where the plans are in different currencies. */
  change: number | null;
}

export interface Comparison {
  plans: [ComparedPlan, ComparedPlan];
  /** False where one plan counts in dates and the other in plain numbers. */
  sharesAxis: boolean;
  /** The total comes last. Empty where neither plan has money figures. */
  costs: CostChange[];
  inputs: Difference[];
  moves: JobMove[];
}

/** A job that `knownJobs` lists takes its key from there, so selecting it selects it everywhere. */
export function compareRuns(
  first: RunRecord,
  second: RunRecord,
  knownJobs: readonly JobRow[],
  locale: string,
): Comparison {
  const keyOf = createKeyring(knownJobs);
  const [before, after] = [first, second].map((run) => toPlan(run, keyOf, locale));
  const currencies = new Set([first, second].map((run) => run.input.currency).filter(Boolean));
  const [was, is] = [before.schedule.cost, after.schedule.cost];
  const inMoney = hasMoney(first.input) || hasMoney(second.input);
  const parts = inMoney ? [...partsInUse(was, is), 'total' as const] : [];
  return {
    plans: [before, after],
    sharesAxis: (first.input.calendar === null) === (second.input.calendar === null),
    costs: parts.map((part) => ({
      part,
      before: was[part] ?? 0,
      after: is[part] ?? 0,
      change: currencies.size > 1 ? null : difference(is[part] ?? 0, was[part] ?? 0),
    })),
    inputs: [
      ...setupDifferences(first.input, second.input, locale),
      ...jobDifferences(first.input, second.input, locale),
    ],
    moves: movedJobs(before, after),
  };
}

function createKeyring(knownJobs: readonly JobRow[]): (id: string) => JobKey {
  const keys = new Map(knownJobs.map((job) => [job.id.trim(), job.key]));
  const firstFree = nextJobKey(knownJobs);
  return (id) => {
    const key = keys.get(id) ?? firstFree + keys.size;
    keys.set(id, key);
    return key;
  };
}

function toPlan(run: RunRecord, keyOf: (id: string) => JobKey, locale: string): ComparedPlan {
  const rekey = <Job extends { id: string }>(job: Job): Job => ({ ...job, key: keyOf(job.id) });
  const instance = requireInstance(run.input);
  const format = createFormatter(run.input, locale);
  const jobs = run.solution.schedule.jobs.map(rekey);
  return {
    run,
    format,
    jobs,
    figures: planFigures(instance, run.solution.schedule),
    axis: createTimeAxis(format),
    instance: { ...instance, jobs: instance.jobs.map(rekey) },
    schedule: { ...run.solution.schedule, jobs },
  };
}
