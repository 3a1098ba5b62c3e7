import { LIMITS } from '../../../base/limits.ts';
import { lookupByName } from '../../../model/by-name.ts';
import type { JobRow } from '../../../model/job.ts';
import { distinctNames, machinesNamedBy, withMachines } from '../../../model/machine-table.ts';
import type { ScenarioInput } from '../../../model/scenario.ts';
import { count, listSome, quote, type Finding } from '../terms/findings.ts';

const { compare: byName } = new Intl.Collator('en', { numeric: true });

/** Adds the machines that the imported jobs name and the scenario lacks. Those it has stay as they are. */
export function withNamedMachines(
  input: ScenarioInput,
  imported: readonly (JobRow | undefined)[],
): ScenarioInput {
  const { machines = [] } = input;
  const machineOf = lookupByName(machines);
  const added = distinctNames(
    imported.flatMap((job) => (job && !job.finished && !job.cancelled ? machinesNamedBy(job) : [])),
  )
    .filter((name) => !machineOf(name))
    .sort(byName)
    .map((name) => ({ name, speed: 1 }));
  // Past the limit, the check names the rows whose machines are missing.
  const all = [...machines, ...added].slice(0, LIMITS.machines);
  return added.length > 0 ? { ...input, machines: all } : input;
}

/** Jobs that the scenario had locked on its only machine stay locked. A lock in the file names its own. */
export function withLocksKept(before: ScenarioInput, after: ScenarioInput): ScenarioInput {
  const locked = new Set(
    before.jobs.flatMap(({ key, lockedStart }) => (lockedStart === undefined ? [] : key)),
  );
  if (locked.size === 0) return after;
  const pinned = withMachines({ ...after, machines: before.machines }, after.machines ?? []).jobs;
  return { ...after, jobs: after.jobs.map((job, at) => (locked.has(job.key) ? pinned[at] : job)) };
}

export function describeNewMachines(names: readonly string[], hadMachines: boolean): Finding[] {
  if (names.length === 0) return [];
  const listed = listSome(names.map(quote), 12);
  return [
    hadMachines
      ? { message: `The jobs also name ${listed}, added with speed 1.`, isGuess: true }
      : {
          message: `The jobs name ${count(names.length, 'machine')}, and each is planned on one that it names: ${listed}.`,
          choice: 'pool',
          isGuess: true,
        },
  ];
}
