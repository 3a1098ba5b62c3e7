import type { WorkingTime } from '../calendar/working-time.ts';
import { CellReader, type CellIssue } from './cell-reader.ts';
import { ALL_FIELDS, FIELDS } from '../model/fields.ts';
import type { Job } from '../model/instance.ts';
import type { PlanTime, Span } from '../calendar/plan-time.ts';
import type { JobRow } from '../model/job.ts';
import { LIMITS } from '../base/limits.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { difference, tidy } from '../base/tidy.ts';

type Speed = Pick<Job, 'minDuration' | 'maxDuration' | 'baseCost' | 'speedupCost' | 'resource'>;
type JobSettings = Pick<ScenarioInput, 'form' | 'weights' | 'start'>;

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
  const planStart = workingTime ? 0 : settings.start;
  const inResourceForm = settings.form === 'resource';

  if (row.id.trim() === '') cells.reject('id', 'Give the job a name.');
  for (const field of YES_NO_FIELDS) cells.isYes(field);
  const release = cells.time('release', planStart ?? 0);
  const due = cells.time('due');
  const speed = inResourceForm
    ? readResourceForm(cells, settings.weights.resource)
    : readCostForm(cells);
  const weighted = (rate: number, weight: number): number =>
    inResourceForm ? tidy(rate * weight, 0) : rate;
  const tardinessCost = weighted(cells.amount('tardinessCost'), settings.weights.tardiness);
  const earlinessCost = weighted(cells.amount('earlinessCost'), settings.weights.earliness);
  const lock = readLock(cells, speed, release, workingTime);
  if (cells.issues.length > 0) return { job: null, issues: cells.issues };

  const job: Job = {
    key: row.key,
    id: row.id,
    release: Math.min(lock?.start ?? Infinity, Math.max(release, planStart ?? release)),
    due,
    ...speed,
    tardinessCost,
    earlinessCost,
    family: cells.text('family'),
    lock,
  };
  return { job, issues: [] };
}

function readCostForm(cells: CellReader): Speed {
  const maxDuration = cells.amount('maxDuration');
  const minDuration = cells.amount('minDuration', maxDuration);
  if (minDuration > maxDuration) {
    cells.reject(
      'minDuration',
      `The shortest duration, ${minDuration}, is above the normal one, ${maxDuration}.`,
    );
  }
  if (minDuration < maxDuration && !cells.has('speedupCost')) {
    cells.reject('speedupCost', 'This job can be sped up, so enter what that costs.');
  }
  const usesResource = cells.has('minResource') || cells.has('maxResource');
  return {
    minDuration,
    maxDuration,
    baseCost: cells.amount('baseCost'),
    speedupCost: cells.amount('speedupCost', 0),
    resource: usesResource ? readResourceRange(cells) : null,
  };
}

/** The conversion of the paper's §3.3. */
function readResourceForm(cells: CellReader, price: number): Speed {
  const baseDuration = cells.amount('baseDuration');
  const effect = cells.amount('resourceEffect');
  const resource = readResourceRange(cells);
  const maxDuration = difference(baseDuration, effect * resource.min);
  const minDuration = difference(baseDuration, effect * resource.max);
  const speedupCost = minDuration < maxDuration ? tidy(price / effect, 0) : 0;
  if (minDuration < 0) {
    const most = tidy(baseDuration / effect, 0);
    cells.reject(
      'maxResource',
      `This much resource would make the duration negative. The most is ${most}.`,
    );
  }
  if (speedupCost > LIMITS.magnitude)
    cells.reject('resourceEffect', 'This effect is too small to plan with.');
  return {
    minDuration,
    maxDuration,
    baseCost: tidy(price * resource.min, 0),
    speedupCost,
    resource,
  };
}

function readResourceRange(cells: CellReader): { min: number; max: number } {
  const min = cells.amount('minResource');
  const max = cells.amount('maxResource');
  if (min > max)
    cells.reject('minResource', `The least resource, ${min}, is above the most, ${max}.`);
  return { min, max };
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
