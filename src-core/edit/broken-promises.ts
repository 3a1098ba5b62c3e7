import { checkScenario } from '../check/check-scenario.ts';
import { machinesOf, type Machine } from '../model/instance.ts';
import type { JobField, JobKey, JobRow } from '../model/job.ts';
import { runNext } from '../model/machine-state.ts';
import { notAfter } from '../model/resolution.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { UNLOCKED } from './time-cell.ts';
import { writeCells, type RowChange } from './write-cells.ts';

export interface Lifted {
  input: ScenarioInput;
  /** The jobs whose latest ends are gone. */
  unpromised: string[];
}

const LOCK_FIELDS = new Set<JobField>(['lockedStart', 'lockedEnd', 'latestEnd']);

/** Unlocks the jobs whose locks a delay has broken, one at a time. Those of `running` jobs go last. */
export function freeBrokenLocks(
  input: ScenarioInput,
  running: ReadonlySet<JobKey>,
): Lifted & { unlocked: string[] } {
  const unlocked: string[] = [];
  const unpromised: string[] = [];
  for (;;) {
    const { jobs } = input;
    const broken = checkScenario(input).issues.flatMap(({ job }) => {
      const isAboutLock = job && LOCK_FIELDS.has(job.field);
      return isAboutLock && jobs[job.index].lockedStart !== undefined ? job : [];
    });
    const next = broken.findLast(({ key }) => !running.has(key)) ?? broken.at(0);
    if (!next) return { input, unlocked, unpromised };
    const row = jobs[next.index];
    const endsTooLate = running.has(row.key) && next.field === 'latestEnd';
    (endsTooLate ? unpromised : unlocked).push(row.id);
    input = writeCells(input, new Map([[row.key, endsTooLate ? withoutLatestEnd(row) : UNLOCKED]]));
  }
}

/** Removes each latest end that its job could not meet even if it ran next. */
export function liftHopelessLatestEnds(input: ScenarioInput): Lifted {
  const { instance } = checkScenario(input);
  if (!instance) return { input, unpromised: [] };
  const machines = machinesOf(instance).map((machine) => ({ machine, free: freeFrom(machine) }));
  const canBeMet = (index: number): boolean =>
    machines.some(({ machine, free }) => {
      const job = machine.jobs[index];
      const { end } = runNext(machine, { free, family: '', hasBegun: true }, job, job.minDuration);
      return !job.isBarred && notAfter(machine, end, job.latestEnd);
    });
  const keys = new Set(
    instance.jobs.flatMap(({ key, latestEnd }, index) =>
      latestEnd === Infinity || canBeMet(index) ? [] : key,
    ),
  );
  return liftLatestEnds(input, keys);
}

export function liftLatestEnds(input: ScenarioInput, keys: ReadonlySet<JobKey>): Lifted {
  const rows = input.jobs.filter(({ key }) => keys.has(key));
  return {
    input: writeCells(input, new Map(rows.map((row) => [row.key, withoutLatestEnd(row)]))),
    unpromised: rows.map(({ id }) => id),
  };
}

/** After the job that it is running. */
function freeFrom(machine: Machine): number {
  return machine.jobs.reduce(
    (free, { lock }) =>
      lock && notAfter(machine, lock.start, machine.start) ? Math.max(free, lock.end) : free,
    machine.start,
  );
}

/** The date stays as a due date where the job has none, so that it still shows as late. */
function withoutLatestEnd({ due, latestEnd }: JobRow): RowChange {
  return { latestEnd: undefined, due: due ?? latestEnd };
}
