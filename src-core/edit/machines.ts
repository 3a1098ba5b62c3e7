import { DuelineError } from '../base/errors.ts';
import { lookupByName, nameKey } from '../model/by-name.ts';
import { isOpen } from '../model/job-status.ts';
import { isFilled, type JobRow } from '../model/job.ts';
import { withMachines } from '../model/machine-table.ts';
import { MACHINE_SEPARATOR, machineNamesIn } from '../model/machines.ts';
import { durationOn, hasOwnDurations, withDurationOn } from '../model/own-durations.ts';
import type { MachineRow, ScenarioInput } from '../model/scenario.ts';
import { LIMITS } from '../base/limits.ts';
import { UNLOCKED } from './time-cell.ts';
import { changeRow, type RowChange } from './write-cells.ts';

export type MachineSettings = Partial<Omit<MachineRow, 'name'>>;

/** What the removal of a machine does to the jobs that are still to be planned. */
export interface Removal {
  input: ScenarioInput;
  /** They named no other machine, and may now run on any. */
  freed: number;
  unlocked: number;
}

const isNamed = (name: string | undefined, other: string): boolean =>
  nameKey(name ?? '') === nameKey(other);

/** The new ones go on from the last one's name, as Press 4 does from Press 3. */
export function addMachines(input: ScenarioInput, count: number): ScenarioInput {
  const machines = [...(input.machines ?? [])];
  const [, stem = 'M', digits = ''] =
    /^(.{0,100}?)(\d{1,9})$/.exec(machines.at(-1)?.name ?? '') ?? [];
  const isTaken = lookupByName(machines);
  const wanted = machines.length + Math.min(count, LIMITS.machines + 1);
  for (
    let number = (digits ? Number(digits) : machines.length) + 1;
    machines.length < wanted;
    number++
  ) {
    const name = stem + String(number).padStart(digits.length, '0');
    if (!isTaken(name)) machines.push({ name, speed: 1 });
  }
  return withMachines(input, machines);
}

/** A setting that is undefined or empty is left out, so that undoing it by hand outdates no run. */
export function changeMachine(
  input: ScenarioInput,
  index: number,
  settings: MachineSettings,
): ScenarioInput {
  const { machines = [] } = input;
  return { ...input, machines: machines.with(index, withSettings(machines[index], settings)) };
}

/** Adds these machines. Of one that is known, only the settings that they have, or have undefined, change. */
export function mergeMachines(
  input: ScenarioInput,
  incoming: readonly (MachineSettings & { name: string })[],
): ScenarioInput {
  const { machines = [] } = input;
  const [oldOf, newOf] = [lookupByName(machines), lookupByName(incoming)];
  return withMachines(input, [
    ...machines.map((machine) => withSettings(machine, newOf(machine.name) ?? {})),
    ...incoming.flatMap((row) =>
      oldOf(row.name) ? [] : withSettings({ name: row.name, speed: 1 }, row),
    ),
  ]);
}

/** Jobs, locks, own durations and changeovers follow. */
export function renameMachine(input: ScenarioInput, index: number, wanted: string): ScenarioInput {
  const { machines = [], changeovers } = input;
  const [old, name] = [machines[index].name, wanted.trim()];
  if (name === '') refuse('Give the machine a name.');
  if (MACHINE_SEPARATOR.test(name))
    refuse('A machine’s name cannot hold | or , or ; which stand between names.');
  if (machines.some((other, at) => at !== index && isNamed(other.name, name)))
    refuse(`There is already a machine named "${name}".`);

  const renamed = { ...input, machines: machines.with(index, { ...machines[index], name }) };
  if (!ownsName(machines, index)) return renamed;
  const rename = (job: JobRow): JobRow => {
    const names = machineNamesIn(job.machines);
    const cell = names.map((each) => (isNamed(each, old) ? name : each)).join('|');
    const change: RowChange = {
      ...(names.some((each) => isNamed(each, old)) && { machines: cell }),
      ...(isNamed(job.lockedMachine, old) && { lockedMachine: name }),
    };
    if (change.machines && cell.length > LIMITS.textLength)
      refuse(
        `With that name, the machines of "${job.id}" take over ${LIMITS.textLength} characters.`,
      );
    const own = durationOn(job, old);
    const moved =
      own === undefined ? job : withDurationOn(withDurationOn(job, old, undefined), name, own);
    return changeRow(moved, change);
  };
  const rules = changeovers.rules.map((rule) =>
    isNamed(rule.machine, old) ? { ...rule, machine: name } : rule,
  );
  return { ...renamed, jobs: input.jobs.map(rename), changeovers: { ...changeovers, rules } };
}

/** Where one machine is left that has nothing of its own, the list goes too. */
export function removeMachine(input: ScenarioInput, index: number): Removal {
  const { machines = [], changeovers } = input;
  const { name } = machines[index];
  const rest = machines.toSpliced(index, 1);
  if (!ownsName(machines, index))
    return { input: { ...input, machines: rest }, freed: 0, unlocked: 0 };

  const isLast = rest.length === 0;
  const jobs = input.jobs.map((job) => withoutMachine(job, name, isLast, input));
  const rules = changeovers.rules.filter((rule) => !isNamed(rule.machine, name));
  const left = withMachines({ ...input, jobs, changeovers: { ...changeovers, rules } }, rest);
  const count = (field: 'machines' | 'lockedStart'): number =>
    input.jobs.filter(
      (job, at) => isOpen(job) && isFilled(job[field]) && !isFilled(jobs[at][field]),
    ).length;
  return {
    input: rest.length === 1 && isPlain(rest[0], left) ? removeMachine(left, 0).input : left,
    freed: isLast ? 0 : count('machines'),
    unlocked: count('lockedStart'),
  };
}

function withoutMachine(
  job: JobRow,
  name: string,
  isLast: boolean,
  { form }: ScenarioInput,
): JobRow {
  const names = machineNamesIn(job.machines);
  const others = names.filter((each) => !isNamed(each, name));
  const [own, without] = [durationOn(job, name), withDurationOn(job, name, undefined)];
  const hadNoOther =
    own !== undefined && form === 'cost' && !isFilled(job.maxDuration) && !hasOwnDurations(without);
  const wasOnlyThere = hadNoOther || (names.length > 0 && others.length === 0);
  const isLockedThere = isFilled(job.lockedMachine)
    ? isNamed(job.lockedMachine, name)
    : wasOnlyThere;
  return changeRow(without, {
    ...(others.length < names.length && { machines: others.join('|') || undefined }),
    ...(hadNoOther && { maxDuration: own }),
    ...(isLockedThere && { ...(!isLast && UNLOCKED), lockedMachine: undefined }),
  });
}

function isPlain(
  { name, speed, ...settings }: MachineRow,
  { jobs, changeovers }: ScenarioInput,
): boolean {
  return (
    speed === 1 &&
    Object.values(settings).every((setting) => setting === undefined) &&
    !jobs.some(hasOwnDurations) &&
    !changeovers.rules.some((rule) => isNamed(rule.machine, name))
  );
}

/** A scenario file may hold a machine with no name or another's, to which nothing refers. */
function ownsName(machines: readonly MachineRow[], index: number): boolean {
  const { name } = machines[index];
  return name.trim() !== '' && machines.filter((other) => isNamed(other.name, name)).length === 1;
}

function withSettings(machine: MachineRow, settings: MachineSettings): MachineRow {
  const { speed = 1, ...others } = { ...machine, ...settings, name: machine.name };
  const given = Object.entries(others).filter(
    ([part, value]) =>
      part === 'name' ||
      (value !== undefined &&
        value !== '' &&
        !(part === 'exceptions' && others.exceptions?.length === 0)),
  );
  return { name: machine.name, speed, ...Object.fromEntries(given) };
}

function refuse(reason: string): never {
  throw new DuelineError('bad-input', reason);
}
