import { LIMITS } from '../../../base/limits.ts';
import { unlessRefused } from '../../../format/formatter.ts';
import { lookupByName } from '../../../model/by-name.ts';
import type { ScenarioInput } from '../../../model/scenario.ts';
import type { Sheet, TableFile } from '../../sheet.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import type { TimeKind } from '../terms/choices.ts';
import { count, quote, type Findings } from '../terms/findings.ts';
import { isMachineFile, MACHINE_COLUMNS, namesMachines } from './machine-headers.ts';
import { readMachines, type MachineTable } from './read-machines.ts';

const FASTEST_LIKELY = 20;

/** Known by its name and its columns together, as a list of jobs by machine has either. */
export function findMachineSheet(file: TableFile): Sheet | undefined {
  return file.sheets.find(
    (sheet) => namesMachines(sheet.name) && isMachineFile({ ...file, sheets: [sheet] }),
  );
}

/** Adds the machines that a workbook lists beside its jobs. Those that the scenario has keep their settings. */
export function withMachineSheet(
  input: ScenarioInput,
  file: TableFile,
  { scale, times }: { scale: TimeScale; times: TimeKind },
  findings: Findings,
): ScenarioInput {
  const sheet = findMachineSheet(file);
  const read =
    sheet && unlessRefused(() => readMachines({ ...file, sheets: [sheet] }, scale, times));
  if (!sheet || !read) return input;
  const name = `the sheet ${quote(sheet.name)}`;
  const obstacle = read.problems.at(0)?.message ?? doubtAboutSpeeds(read);
  if (obstacle) {
    findings.notes.push({ message: `Did not read ${name}. ${obstacle}` });
    return input;
  }
  const { machines = [] } = input;
  const machineOf = lookupByName(machines);
  const added = read.machines.filter((machine) => !machineOf(machine.name));
  if (added.length < read.machines.length) {
    const message = `The machines that the scenario has keep their settings, whatever ${name} says.`;
    findings.notes.push({ message });
  }
  if (added.length === 0) return input;
  findings.notes.push({
    message: `Read ${count(added.length, 'machine')} from ${name}.`,
    choice: machines.length === 0 ? 'pool' : undefined,
  });
  return { ...input, machines: [...machines, ...added].slice(0, LIMITS.machines) };
}

/** In a sheet that was not made for us, a speed is as often pieces an hour. */
function doubtAboutSpeeds({ machines, columns }: MachineTable): string | undefined {
  const isOurs = columns.get('availableFrom')?.header.startsWith(MACHINE_COLUMNS.availableFrom);
  const fast = machines.find(({ speed }) => speed > FASTEST_LIKELY);
  return fast && !isOurs
    ? `A speed is a factor such as 1.25, but that of ${quote(fast.name)} is ${fast.speed}.`
    : undefined;
}
