import type { WorkingTime } from '../calendar/working-time.ts';
import { CellReader, type CellIssue } from './cell-reader.ts';
import { ALL_FIELDS, FIELDS } from '../model/fields.ts';
import type { Job } from '../model/instance.ts';
import type { PlanTime, Span } from '../calendar/plan-time.ts';
import type { JobRow } from '../model/job.ts';
import { priorityLookup, type Priorities } from '../model/priorities.ts';
import { familyOf, productLookup, type ProductLookup } from '../model/products.ts';
import { readSpeed, workLeft, type Speed } from './read-speed.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { difference, tidy } from '../base/tidy.ts';

/** What the rows of one scenario are read by. */
export interface JobSettings extends Pick<ScenarioInput, 'form' | 'weights' | 'start'> {
  priorities: Priorities;
  productOf: ProductLookup;
}

export function jobSettings(input: ScenarioInput): JobSettings {
  const { form, weights, start } = input;
  return {
    form,
    weights,
    start,
    priorities: priorityLookup(input),
    productOf: productLookup(input),
  };
}

const YES_NO_FIELDS = ALL_FIELDS.filter((field) => FIELDS[field].kind === 'yes-no');

export interface CheckedJob {
  /** Null where there are issues. */
  job: Job | null;
  issues: CellIssue[];
}

/** Checks one row by itself, fills in its defaults, and turns it into the cost form. */
export function checkJob(
  row: JobRow,
  settings: JobSettings,
  workingTime: WorkingTime | null,
): CheckedJob {
  const cells = new CellReader(row, workingTime);
  const { priorities, productOf } = settings;
  const planStart = workingTime ? 0 : settings.start;
  const inResourceForm = settings.form === 'resource';

  if (row.id.trim() === '') cells.reject('id', 'Give the job a name.');
  for (const field of YES_NO_FIELDS) cells.isYes(field);
  const release = cells.time('release', planStart ?? 0);
  const due = cells.has('due') ? cells.time('due') : null;
  const speed = workLeft(cells, readSpeed(cells, settings, productOf));
  const weighted = (rate: number, weight: number): number =>
    inResourceForm ? tidy(rate * weight, 0) : rate;
  const tardinessCost = weighted(readLateCost(cells, priorities), settings.weights.tardiness);
  const earlinessCost = weighted(cells.amount('earlinessCost'), settings.weights.earliness);
  const lock = readLock(cells, speed, release, workingTime);
  if (cells.issues.length > 0) return { job: null, issues: cells.issues };

  const job: Job = {
    key: row.key,
    id: row.id,
    release: Math.min(lock?.start ?? Infinity, Math.max(release, planStart ?? release)),
    due,
    ...speed,
    tardinessCost: due === null ? 0 : tardinessCost,
    earlinessCost: due === null ? 0 : earlinessCost,
    urgency: priorities.lateCostOf(row.priority) ?? priorities.normalCost,
    family: familyOf(row, productOf),
    lock,
  };
  return { job, issues: [] };
}

/** A job's own late cost wins over its priority's, and then an unknown priority is no mistake. */
function readLateCost(cells: CellReader, priorities: Priorities): number {
  if (cells.has('tardinessCost')) return cells.amount('tardinessCost');
  const priority = cells.text('priority');
  return (
    priorities.lateCostOf(priority) ??
    cells.reject(
      'priority',
      `"${priority}" has no late cost yet. Give it one under Priorities, in Setup.`,
    )
  );
}

function readLock(
  cells: CellReader,
  speed: Speed,
  release: PlanTime,
  workingTime: WorkingTime | null,
): Span | null {
  if (!cells.has('lockedStart')) {
    if (cells.has('lockedEnd')) cells.reject('lockedStart', 'A locked end needs a locked start.');
    return null;
  }
  const start = cells.time('lockedStart');
  const end = cells.time('lockedEnd', difference(start, -speed.maxDuration));
  const duration = difference(end, start);
  // Dates are written to the millisecond, so each end of a lock taken from a plan may be off by one.
  const slack = (workingTime ? 2 / workingTime.unitLength : 0) + 1e-12 * Math.abs(end);

  if (cells.has('release') && start < release - slack) {
    cells.reject('lockedStart', 'The job is locked to start before its release.');
  }
  if (duration < 0) {
    cells.reject('lockedEnd', 'The lock ends before it starts.');
  } else if (duration < speed.minDuration - slack) {
    cells.reject(
      'lockedEnd',
      `The lock lasts ${duration}, but the job needs at least ${speed.minDuration}.`,
    );
  } else if (duration > speed.maxDuration + slack) {
    cells.reject(
      'lockedEnd',
      `The lock lasts ${duration}, but the job takes at most ${speed.maxDuration}.`,
    );
  }
  return { start, end };
}
