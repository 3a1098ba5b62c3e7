import { DuelineError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { lookupByName, nameKey } from './by-name.ts';
import { isFilled, type JobRow } from './job.ts';
import { machineNamesIn } from './machines.ts';
import type { MachineRow, ScenarioInput } from './scenario.ts';

/** M1, M2 and so on, all alike. */
export function equalMachines(count: number): MachineRow[] {
  return Array.from({ length: count }, (_, index) => ({ name: `M${index + 1}`, speed: 1 }));
}

/**
 * Sets the list. An empty one is left out, so that the input is again what it was without one. A
 * job that was locked on the only machine stays locked on that one, or else on the first that can run it.
 */
export function withMachines(input: ScenarioInput, machines: readonly MachineRow[]): ScenarioInput {
  if (machines.length > LIMITS.machines) {
    throw new DuelineError(
      'bad-input',
      `That would make ${machines.length} machines. The limit is ${LIMITS.machines}.`,
    );
  }
  const { machines: before = [], ...rest } = input;
  if (machines.length === 0) return rest;
  const only = lookupByName(machines)(before.at(0)?.name) ?? machines[0];
  const pinned = (job: JobRow): JobRow => {
    const named = machineNamesIn(job.machines);
    if (!isFilled(job.lockedStart) || isFilled(job.lockedMachine) || named.length === 1) return job;
    const stays = named.length === 0 || named.map(nameKey).includes(nameKey(only.name));
    return { ...job, lockedMachine: stays ? only.name : named[0] };
  };
  const jobs = before.length <= 1 && machines.length > 1 ? input.jobs.map(pinned) : input.jobs;
  return { ...input, jobs, machines: [...machines] };
}

/** Every name of a machine in a job's cells. */
export function machinesNamedBy(job: JobRow): string[] {
  const { machines, lockedStart, lockedMachine, durationOn = {} } = job;
  return [
    ...machineNamesIn(machines),
    ...(isFilled(lockedStart) ? machineNamesIn(lockedMachine) : []),
    ...Object.keys(durationOn),
  ];
}

/** Each name once, as it is first spelled. */
export function distinctNames(names: readonly string[]): string[] {
  return [...Map.groupBy(names, nameKey).values()].map(([first]) => first);
}
