import { LIMITS } from '../base/limits.ts';
import { tidy, withoutNoise } from '../base/tidy.ts';
import { convertSpan, type WorkingTime } from '../calendar/working-time.ts';
import { nameKey } from '../model/by-name.ts';
import type { Job } from '../model/instance.ts';
import { machineNamesIn } from '../model/machines.ts';
import { lastUnpausedEnd } from '../model/unpaused.ts';
import { CellReader } from './cell-reader.ts';
import type { MachineSetup } from './check-machines.ts';
import { readLock, withLock } from './read-lock.ts';
import { shareLeft } from './read-speed.ts';

const NAMES_LISTED = 8;

/** Settles where a job may run, what it is like on each machine, and its lock. Mistakes go to `cells`. */
export function placeJob(
  cells: CellReader,
  job: Job,
  workingTime: WorkingTime | null,
  machines: readonly MachineSetup[],
  hasOnlyOwnDurations: boolean,
): { job: Job; onMachines: Job[] } {
  const named = namedMachines(cells, 'machines', machineNamesIn(cells.row.machines), machines);
  if (machines.length === 0) {
    const placed = withLock(job, readLock(cells, job, workingTime));
    if (cells.issues.length === 0 && !fitsBetweenPauses(placed, workingTime))
      rejectAsTooLong(cells, [job], [workingTime]);
    return { job: placed, onMachines: [] };
  }

  const ownDurations = readOwnDurations(cells, machines);
  if (cells.issues.length > 0) return { job, onMachines: [] };
  const variants = variantsOf(cells, job, workingTime, machines, ownDurations);
  let allowed = [...machines.keys()].filter((m) => named.length === 0 || named.includes(m));
  if (hasOnlyOwnDurations) allowed = allowed.filter((m) => ownDurations.has(m));
  if (allowed.length === 0) {
    cells.reject('maxDuration', 'The job has no duration on any machine that it names. Enter one.');
    return { job, onMachines: [] };
  }
  let placed = job;
  if (cells.has('lockedStart') || cells.has('lockedEnd')) {
    const m = lockedMachine(cells, allowed, machines);
    if (m === undefined) return { job, onMachines: [] };
    const own = new CellReader(cells.row, machines[m].workingTime);
    const lock = readLock(own, variants[m], machines[m].workingTime);
    cells.issues.push(...own.issues);
    if (!lock || cells.issues.length > 0) return { job, onMachines: [] };
    variants[m] = withLock(variants[m], lock);
    placed = withLock(job, convertSpan(machines[m].workingTime, workingTime, lock));
    allowed = [m];
  }

  const fitting = new Set(
    allowed.filter((m) => fitsBetweenPauses(variants[m], machines[m].workingTime)),
  );
  if (fitting.size === 0)
    rejectAsTooLong(
      cells,
      allowed.map((m) => variants[m]),
      allowed.map((m) => machines[m].workingTime),
    );
  const barred = new Map<Job, Job>();
  const onMachines = variants.map((variant, m) => {
    if (fitting.has(m)) return variant;
    if (!barred.has(variant)) barred.set(variant, { ...variant, isBarred: true });
    return barred.get(variant) ?? variant;
  });
  return { job: placed, onMachines };
}

function namedMachines(
  cells: CellReader,
  field: 'machines' | 'lockedMachine' | 'maxDuration',
  names: readonly string[],
  machines: readonly MachineSetup[],
): number[] {
  return names.map((name) => {
    const wanted = nameKey(name);
    const index = machines.findIndex(({ key }) => key === wanted);
    if (index >= 0) return index;
    const listed = machines
      .slice(0, NAMES_LISTED)
      .map((machine) => machine.name)
      .join(', ');
    const known =
      machines.length === 0
        ? 'Add the machines in Setup, or empty this cell.'
        : `The machines are ${listed}${machines.length > NAMES_LISTED ? ' and more' : ''}.`;
    return cells.reject(field, `There is no machine named "${name}". ${known}`);
  });
}

function lockedMachine(
  cells: CellReader,
  allowed: readonly number[],
  machines: readonly MachineSetup[],
): number | undefined {
  if (!cells.has('lockedMachine')) {
    if (allowed.length === 1) return allowed[0];
    cells.reject(
      'lockedMachine',
      'Several machines can run this locked job. Name the one that it is locked on.',
    );
    return undefined;
  }
  const [m] = namedMachines(cells, 'lockedMachine', [cells.text('lockedMachine')], machines);
  if (allowed.includes(m)) return m;
  if (m >= 0)
    cells.reject(
      'lockedMachine',
      `The job is locked on "${machines[m].name}", which cannot run it.`,
    );
  return undefined;
}

/** By machine. */
function readOwnDurations(
  cells: CellReader,
  machines: readonly MachineSetup[],
): Map<number, number> {
  const durations = new Map<number, number>();
  for (const [name, cell] of Object.entries(cells.row.durationOn ?? {})) {
    if (cell === '') continue;
    const [m] = namedMachines(cells, 'maxDuration', [name], machines);
    if (typeof cell === 'number' && cell >= 0 && cell <= LIMITS.magnitude) durations.set(m, cell);
    else
      cells.reject(
        'maxDuration',
        `The duration on "${name}" must be a number from 0 up, but is "${cell}".`,
      );
  }
  return durations;
}

/** Machines that are alike for this job share one object, which is how equal machines are recognised. */
function variantsOf(
  cells: CellReader,
  job: Job,
  workingTime: WorkingTime | null,
  machines: readonly MachineSetup[],
  ownDurations: ReadonlyMap<number, number>,
): Job[] {
  const isUnderWay = cells.has('workLeft');
  const setup = isUnderWay ? 0 : cells.amount('setupTime');
  const known = new Map<WorkingTime | null, { timed: Job; byLength: Map<number, Job> }>();
  return machines.map((machine, m) => {
    const hours = machine.workingTime;
    const { timed, byLength } = known.get(hours) ?? {
      timed: hours === workingTime ? job : inHoursOf(machine, cells, job),
      byLength: new Map<number, Job>(),
    };
    if (byLength.size === 0) known.set(hours, { timed, byLength });
    const own = isUnderWay ? undefined : ownDurations.get(m);
    const length =
      own === undefined ? (job.maxDuration - setup) / machine.speed : own * shareLeft(cells);
    const variant = byLength.get(length) ?? withLength(timed, setup, length);
    byLength.set(length, variant);
    return variant;
  });
}

/** The job's own setup takes as long on any machine, and speeding up fully costs the same. */
function withLength(job: Job, setup: number, length: number): Job {
  const given = job.maxDuration - setup;
  if (length === given) return job;
  const share = given > 0 ? length / given : 1;
  return {
    ...job,
    maxDuration: withoutNoise(setup + length),
    minDuration: withoutNoise(
      setup + (job.minDuration < job.maxDuration ? (job.minDuration - setup) * share : length),
    ),
    speedupCost: share > 0 ? tidy(job.speedupCost / share, 0) : 0,
  };
}

/** Its due date becomes the machine's last time at which the job is not late. */
function inHoursOf(
  { workingTime: hours, lateness }: MachineSetup,
  { row }: CellReader,
  job: Job,
): Job {
  if (!hours) return job;
  const cells = new CellReader(row, hours);
  const scenario = hours.scenario ?? hours;
  const { dueAt } = job;
  const lateFrom =
    dueAt === null || lateness === 'clock'
      ? dueAt
      : scenario.toInstant(scenario.toPlanTime(dueAt), 'start');
  return {
    ...job,
    release: Math.max(0, cells.time('release', 0)),
    due: lateFrom === null ? null : hours.toPlanTime(lateFrom),
    latestEnd: cells.time('latestEnd', Infinity),
  };
}

function fitsBetweenPauses(job: Job, hours: WorkingTime | null): boolean {
  return !hours || !job.noPause || job.lock !== null || lastUnpausedEnd(hours, job) > -Infinity;
}

function rejectAsTooLong(
  cells: CellReader,
  jobs: readonly Job[],
  hours: readonly (WorkingTime | null)[],
): void {
  const short = (length: number): number => Number(length.toPrecision(6));
  const unit = hours[0]?.unit ?? '';
  const usual = hours.map((time) => time?.longestStretches().usual ?? 0);
  const nearest = usual.reduce(
    (best, length, m) =>
      jobs[m].minDuration - length < jobs[best].minDuration - usual[best] ? m : best,
    0,
  );
  cells.reject(
    'noPause',
    `The job cannot pause and needs ${short(jobs[nearest].minDuration)} ${unit}, but the longest unbroken stretch of work is ${short(usual[nearest])} ${unit}. Lengthen a shift, add overtime, or let it pause.`,
  );
}
