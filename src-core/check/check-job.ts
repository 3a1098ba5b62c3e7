import type { WorkingTime } from '../calendar/working-time.ts';
import { CellReader, type CellIssue } from './cell-reader.ts';
import { ALL_FIELDS, FIELDS } from '../model/fields.ts';
import type { Job } from '../model/instance.ts';
import { LIMITS } from '../base/limits.ts';
import { isFilled, type JobRow } from '../model/job.ts';
import { hasOwnDurations } from '../model/own-durations.ts';
import { priorityLookup, type Priorities } from '../model/priorities.ts';
import { durationByRate, familyOf, productLookup, type ProductLookup } from '../model/products.ts';
import type { MachineSetup } from './check-machines.ts';
import { placeJob } from './place-job.ts';
import { readSpeed, workLeft } from './read-speed.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { tidy } from '../base/tidy.ts';

/** What the rows of one scenario are read by. */
export interface JobSettings extends Pick<
  ScenarioInput,
  'form' | 'weights' | 'start' | 'lateness' | 'noPause'
> {
  priorities: Priorities;
  productOf: ProductLookup;
}

export function jobSettings(input: ScenarioInput): JobSettings {
  const { form, weights, start, lateness, noPause } = input;
  return {
    lateness,
    noPause,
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
  /** The job on each machine, where there are any. */
  onMachines: Job[];
  issues: CellIssue[];
}

/** Checks one row by itself, fills in its defaults, and turns it into the cost form. */
export function checkJob(
  row: JobRow,
  settings: JobSettings,
  workingTime: WorkingTime | null,
  machines: readonly MachineSetup[] = [],
): CheckedJob {
  const { priorities, productOf } = settings;
  const standIn = machines.length > 0 ? standInDuration(row, settings) : undefined;
  const cells = new CellReader(
    standIn === undefined ? row : { ...row, maxDuration: standIn },
    workingTime,
  );
  const planStart = workingTime ? 0 : settings.start;
  const inResourceForm = settings.form === 'resource';

  if (row.id.trim() === '') cells.reject('id', 'Give the job a name.');
  for (const field of YES_NO_FIELDS) cells.isYes(field);
  const release = cells.time('release', planStart ?? 0);
  const { due, dueAt } = readDue(cells, settings, workingTime);
  const speed = workLeft(cells, readSpeed(cells, settings, productOf));
  const weighted = (rate: number, weight: number): number =>
    inResourceForm ? tidy(rate * weight, 0) : rate;
  const tardinessCost = weighted(readLateCost(cells, priorities), settings.weights.tardiness);
  const earlinessCost = weighted(cells.amount('earlinessCost'), settings.weights.earliness);
  const missCost = cells.amount('missCost');

  const unlocked: Job = {
    key: row.key,
    id: row.id,
    release: Math.max(release, planStart ?? release),
    due,
    dueAt,
    latestEnd: cells.time('latestEnd', Infinity),
    ...speed,
    tardinessCost: due === null ? 0 : tardinessCost,
    earlinessCost: due === null ? 0 : earlinessCost,
    missCost: due === null ? 0 : missCost,
    urgency: priorities.lateCostOf(row.priority) ?? priorities.normalCost,
    family: familyOf(row, productOf),
    noPause: workingTime !== null && (row.noPause === true || settings.noPause === true),
    lock: null,
    isBarred: false,
  };
  const { job, onMachines } = placeJob(
    cells,
    unlocked,
    workingTime,
    machines,
    standIn !== undefined,
  );
  return cells.issues.length > 0
    ? { job: null, onMachines: [], issues: cells.issues }
    : { job, onMachines, issues: [] };
}

/** For a job that has only durations of its own: the least of them, to which its shortest duration refers. */
function standInDuration(row: JobRow, { form, productOf }: JobSettings): number | undefined {
  if (form !== 'cost' || isFilled(row.maxDuration) || !hasOwnDurations(row)) return undefined;
  if (durationByRate(row, productOf) !== undefined) return undefined;
  // A cell that is no duration is reported with the machine's name.
  const lengths = Object.values(row.durationOn ?? {}).filter((cell) => typeof cell === 'number');
  return Math.max(0, Math.min(LIMITS.magnitude, ...lengths));
}

function readDue(
  cells: CellReader,
  { lateness }: JobSettings,
  workingTime: WorkingTime | null,
): Pick<Job, 'due' | 'dueAt'> {
  const due = cells.has('due') ? cells.time('due') : null;
  const needsInstant = workingTime && (lateness === 'clock' || workingTime.scenario);
  if (!needsInstant || due === null || Number.isNaN(due)) return { due, dueAt: null };
  const dueAt = workingTime.readInstant(cells.text('due'), 'end');
  return { due: workingTime.toPlanTime(dueAt), dueAt };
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
