import type { Calendar } from '../../../calendar/calendar.ts';
import type { Instant } from '../../../calendar/plan-time.ts';
import type { ScenarioInput } from '../../../model/scenario.ts';
import { holdsDates } from '../2-map-columns/column-contents.ts';
import { freeColumns } from '../2-map-columns/mapping.ts';
import { isOwnExport } from '../2-map-columns/own-export.ts';
import type { JobTable } from '../5-read-rows/job-table.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { listSome, quote, type Finding } from '../terms/findings.ts';
import { PACES, TARGETS, type Target } from '../terms/targets.ts';
import type { Decisions, ImportMode } from './merge-jobs.ts';

/** The scenario that the jobs go into. */
export interface Destination {
  input: ScenarioInput;
  mode: ImportMode;
  keepLocks: boolean;
  decisions?: Decisions;
  /** For a file with dates, where the scenario has no calendar yet. */
  newCalendar: Calendar | null;
  /** Remembered with each job of the file, so that Replan knows until when it was open. */
  now?: Instant;
}

/** Where some jobs stay, the file must count as they do. Elsewhere the scenario follows the file. */
export function keepsJobs({ input, mode }: Destination): boolean {
  return mode !== 'replace' && input.jobs.length > 0;
}

/** What keeps a file from going into the scenario, whatever its cells hold. */
export function findObstacles(
  read: JobTable,
  destination: Destination,
  choices: ImportChoices,
): Finding[] {
  const { input, mode, newCalendar } = destination;
  const isGiven = (target: Target): boolean => read.mapping.has(target) || target in read.fill;
  const needed: Target[] = mode === 'update' ? ['id'] : neededTargets(read, destination, choices);
  const obstacles = needed
    .filter((target) => !isGiven(target))
    .map((target): Finding => ({
      message: describeMissing(target, read),
      choice: 'missing',
      target,
    }));
  if (read.times === 'dates' && !input.calendar && !newCalendar) {
    obstacles.push({ message: 'The file has dates, so the plan needs a start.', choice: 'start' });
  }
  const showsForm = (['maxDuration', 'minDuration', ...PACES, 'baseDuration'] as const).some(
    isGiven,
  );
  if (keepsJobs(destination) && showsForm && read.form !== input.form) {
    obstacles.push({
      message: `The file is in the ${read.form} form, and the scenario in the ${input.form} form. Replace its jobs, or change its form first.`,
    });
  }
  return obstacles;
}

function neededTargets(
  { form, table, mapping, fill, ownDurations }: JobTable,
  { input }: Destination,
  choices: ImportChoices,
): Target[] {
  const isGiven = (target: Target): boolean => mapping.has(target) || target in fill;
  // A list with no column of due dates has more often had it overlooked, so that has to be said.
  const hasNoDates = choices.columns?.due === null || isOwnExport(table);
  const dates: Target[] = isGiven('leadTime') ? ['orderDate'] : hasNoDates ? [] : ['due'];
  if (form === 'resource') return [...dates, 'baseDuration', 'resourceEffect', 'maxResource'];
  if (ownDurations.length > 0) return dates;
  const hasRates = isGiven('product') && input.products?.some(({ rate }) => rate !== undefined);
  if (!hasRates && !PACES.some(isGiven)) return [...dates, 'maxDuration'];
  return isGiven('maxDuration') || isGiven('remainingQuantity') ? dates : [...dates, 'quantity'];
}

function describeMissing(target: Target, { table, mapping }: JobTable): string {
  const missing = `No column was recognised as ${TARGETS[target].label}.`;
  if (target === 'due') {
    const dated = freeColumns(table, mapping)
      .slice(0, 50)
      .filter((column) => holdsDates(table, column))
      .map(({ name }) => quote(name));
    return dated.length > 0 ? `${missing} There are dates in ${listSome(dated, 5)}.` : missing;
  }
  const quantity = mapping.get('quantity');
  if (target !== 'maxDuration' || !quantity) return missing;
  const each = mapping.has('product') ? ', for all jobs or for each product' : '';
  return `${missing} With the quantity in ${quote(quantity.name)}, a rate would do${each}.`;
}
