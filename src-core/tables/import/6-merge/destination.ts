import type { Calendar } from '../../../calendar/calendar.ts';
import type { ScenarioInput } from '../../../model/scenario.ts';
import type { JobTable } from '../5-read-rows/job-table.ts';
import type { Finding } from '../terms/findings.ts';
import { TARGETS, type Target } from '../terms/targets.ts';
import type { ImportMode } from './merge-jobs.ts';

/** The scenario that the jobs go into. */
export interface Destination {
  input: ScenarioInput;
  mode: ImportMode;
  keepLocks: boolean;
  /** For a file with dates, where the scenario has no calendar yet. */
  newCalendar: Calendar | null;
}

/** Where some jobs stay, the file must count as they do. Elsewhere the scenario follows the file. */
export function keepsJobs({ input, mode }: Destination): boolean {
  return mode !== 'replace' && input.jobs.length > 0;
}

/** What keeps a file from going into the scenario, whatever its cells hold. */
export function findObstacles(read: JobTable, destination: Destination): Finding[] {
  const { input, mode, newCalendar } = destination;
  const isGiven = (target: Target): boolean => read.mapping.has(target) || target in read.fill;
  const needed: Target[] = mode === 'update' ? ['id'] : neededTargets(read, isGiven);
  const obstacles = needed
    .filter((target) => !isGiven(target))
    .map((target): Finding => ({
      message: `No column was recognised as ${TARGETS[target].label}.`,
      choice: 'columns',
      target,
    }));
  if (read.times === 'dates' && !input.calendar && !newCalendar) {
    obstacles.push({ message: 'The file has dates, so the plan needs a start.', choice: 'start' });
  }
  const showsForm = (['maxDuration', 'minDuration', 'quantity', 'baseDuration'] as const).some(
    isGiven,
  );
  if (keepsJobs(destination) && showsForm && read.form !== input.form) {
    obstacles.push({
      message: `The file is in the ${read.form} form, and the scenario in the ${input.form} form. Replace its jobs, or change its form first.`,
    });
  }
  return obstacles;
}

function neededTargets({ form }: JobTable, isGiven: (target: Target) => boolean): Target[] {
  if (form === 'resource') return ['due', 'baseDuration', 'resourceEffect', 'maxResource'];
  const isWorkedOut = isGiven('quantity') && (isGiven('rate') || isGiven('cycleTime'));
  return isWorkedOut ? ['due'] : ['due', 'maxDuration'];
}
