import { nameKey } from './by-name.ts';
import { isFilled, type JobRow } from './job.ts';
import type { ScenarioInput } from './scenario.ts';

export type OwnDuration = number | string | undefined;

/** The job's own duration on a machine, whatever the case of its name. */
export function durationOn({ durationOn = {} }: JobRow, machine: string): OwnDuration {
  const key = nameKey(machine);
  const name = Object.hasOwn(durationOn, machine)
    ? machine
    : Object.keys(durationOn).find((each) => nameKey(each) === key);
  const cell = name === undefined ? undefined : durationOn[name];
  return cell === '' ? undefined : cell;
}

/** Undefined empties the cell. */
export function withDurationOn(job: JobRow, machine: string, cell: OwnDuration): JobRow {
  if (durationOn(job, machine) === cell) return job;
  const { durationOn: own = {}, ...rest } = job;
  const cells = Object.entries(own).filter(([name]) => nameKey(name) !== nameKey(machine));
  if (cell !== undefined) cells.push([machine, cell]);
  return cells.length > 0 ? { ...rest, durationOn: Object.fromEntries(cells) } : rest;
}

export function hasOwnDurations({ durationOn = {} }: JobRow): boolean {
  return Object.values(durationOn).some(isFilled);
}

/** The names of the machines on which some job has a duration of its own, in their order. */
export function machinesWithOwnDurations({
  machines = [],
  jobs,
}: Pick<ScenarioInput, 'machines'> & { jobs: readonly JobRow[] }): string[] {
  const used = new Set(jobs.flatMap(({ durationOn = {} }) => Object.keys(durationOn).map(nameKey)));
  return machines.flatMap(({ name }) => (used.has(nameKey(name)) ? name.trim() : []));
}
