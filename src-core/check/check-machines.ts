import { badInput, DuelineError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { createWorkingTime } from '../calendar/create-working-time.ts';
import type { PlanTime } from '../calendar/plan-time.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import { nameKey } from '../model/by-name.ts';
import { MACHINE_SEPARATOR, ownCalendar } from '../model/machines.ts';
import type { LatenessClock, MachineRow, ScenarioInput } from '../model/scenario.ts';
import type { InputIssue } from './issue.ts';

const SPEEDS = { least: 1e-6, most: 1e6 };

/** A checked machine, before its jobs are known. */
export interface MachineSetup {
  name: string;
  /** See `nameKey`. */
  key: string;
  speed: number;
  /** Machines with the same hours share one. */
  workingTime: WorkingTime | null;
  lateness: LatenessClock;
  /** In its own working time. */
  availableFrom: PlanTime;
  initialFamily: string;
}

/** `workingTime` is the plan's. The setups are of use only where there are no issues. */
export function checkMachines(
  input: ScenarioInput,
  workingTime: WorkingTime | null,
): { setups: MachineSetup[]; issues: InputIssue[] } {
  const { calendar, machines = [], changeovers, lateness = 'working' } = input;
  const scenario = workingTime?.scenario ?? workingTime;
  const known = new Map<string, WorkingTime>();
  const issues: InputIssue[] = [];
  const keys = new Set<string>();

  function hoursOf(machine: MachineRow): WorkingTime | null {
    if (!calendar || !scenario) {
      if (machine.shifts || machine.exceptions?.length)
        throw badInput('Hours of its own need a scenario with dates.');
      return null;
    }
    const own = ownCalendar(calendar, machine);
    if (!own) return scenario;
    const text = JSON.stringify(own);
    const hours = known.get(text) ?? createWorkingTime(calendar, { scenario, rosters: [own] });
    known.set(text, hours);
    return hours;
  }

  const setups = machines.flatMap((machine, index): MachineSetup[] => {
    const { speed, initialFamily } = machine;
    const [name, key] = [machine.name.trim(), nameKey(machine.name)];
    let part: NonNullable<InputIssue['machine']>['part'] = 'name';
    try {
      if (key === '') throw badInput('It needs a name.');
      if (keys.has(key)) throw badInput('It is listed twice.');
      keys.add(key);
      if (MACHINE_SEPARATOR.test(name))
        throw badInput('A name cannot hold | or , or ; which stand between names.');
      part = 'speed';
      if (!(speed >= SPEEDS.least && speed <= SPEEDS.most))
        throw badInput(
          speed > 0
            ? `Its speed must lie between ${SPEEDS.least} and ${SPEEDS.most}, but is ${speed}.`
            : `Its speed must be above 0, such as 1 or 1.25, but is ${speed}.`,
        );
      part = 'hours';
      const hours = hoursOf(machine);
      part = 'availableFrom';
      const family = initialFamily?.trim() || changeovers.initialFamily.trim();
      return [
        {
          name,
          key,
          speed,
          workingTime: hours,
          lateness,
          availableFrom: readAvailableFrom(machine, hours),
          initialFamily: family,
        },
      ];
    } catch (error) {
      if (!(error instanceof DuelineError)) throw error;
      const place = name ? `Machine "${name}"` : `Machine ${index + 1}`;
      for (const line of error.message.split('\n'))
        issues.push({
          setting: 'machines',
          machine: { index, part },
          message: `${place}: ${line}`,
        });
      return [];
    }
  });
  for (const name of new Set(changeovers.rules.flatMap(({ machine }) => machine?.trim() || []))) {
    if (!keys.has(nameKey(name)))
      issues.push({
        setting: 'machines',
        message: `A changeover is for the machine "${name}", and there is none of that name.`,
      });
  }
  return { setups, issues };
}

function readAvailableFrom(
  { availableFrom = '' }: MachineRow,
  hours: WorkingTime | null,
): PlanTime {
  if (availableFrom === '') return -Infinity;
  if (hours && typeof availableFrom === 'string') return hours.read(availableFrom, 'start');
  if (!hours && typeof availableFrom === 'number' && Math.abs(availableFrom) <= LIMITS.magnitude)
    return availableFrom;
  throw badInput(
    `It is to be free from "${availableFrom}", which is not ${hours ? 'a date' : 'a number in range'}.`,
  );
}
