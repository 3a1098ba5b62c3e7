import { DuelineError } from '../base/errors.ts';
import type { Calendar } from '../calendar/calendar.ts';
import { createWorkingTime } from '../calendar/create-working-time.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import type { MachineRow, ScenarioInput } from './scenario.ts';

/** What may stand between two names in a job's cell. */
export const MACHINE_SEPARATOR = /[|,;]/;

export function machineNamesIn(cell: string | undefined): string[] {
  return (cell ?? '').split(MACHINE_SEPARATOR).flatMap((name) => name.trim() || []);
}

/** Null where the machine just follows the scenario's calendar. */
export function ownCalendar(
  calendar: Calendar,
  { shifts, exceptions = [] }: MachineRow,
): Calendar | null {
  if (!shifts && exceptions.length === 0) return null;
  const shared = calendar.exceptions.filter(({ kind }) => !shifts || kind !== 'overtime');
  return { ...calendar, shifts: shifts ?? calendar.shifts, exceptions: [...exceptions, ...shared] };
}

/**
 * The working time in which a scenario's plans are held and shown: any time at which the scenario
 * or one of its machines works. Throws where the scenario's own calendar is at fault.
 */
export function workingTimeOf({
  calendar,
  machines = [],
}: Pick<ScenarioInput, 'calendar' | 'machines'>): WorkingTime | null {
  if (!calendar) return null;
  const scenario = createWorkingTime(calendar);
  const own = machines.flatMap((machine) => ownCalendar(calendar, machine) ?? []);
  if (own.length === 0) return scenario;
  const distinct = new Map(own.map((roster) => [JSON.stringify(roster), roster]));
  try {
    return createWorkingTime(calendar, { scenario, rosters: [calendar, ...distinct.values()] });
  } catch (error) {
    // The check names the machine whose hours are at fault.
    if (error instanceof DuelineError) return scenario;
    throw error;
  }
}
