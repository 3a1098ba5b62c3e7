import { unlessRefused } from '../../format/formatter.ts';
import { createWorkingTime } from '../../calendar/create-working-time.ts';
import { parseDateText } from '../../calendar/wall-time.ts';
import type { WorkingTime } from '../../calendar/working-time.ts';
import { instantOf } from '../../calendar/zone-clock.ts';
import { FIELDS, FORM_FIELDS } from '../../model/fields.ts';
import { isUsed, YES, type JobField, type JobRow } from '../../model/job.ts';
import type { Calendar } from '../../calendar/calendar.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import { CHANGEOVER_SHEET } from '../import/changeovers/read-changeovers.ts';
import { TARGETS, type TargetInfo } from '../import/terms/targets.ts';
import type { OutCell, OutSheet } from './out-sheet.ts';

/** A scenario's jobs as they were entered, and its changeovers where it has any. */
export function jobSheets(input: ScenarioInput): OutSheet[] {
  const fields = exportedFields(input).filter(
    (field) => FIELDS[field].prominence || isUsed(field, input.jobs),
  );
  return [{ name: 'Jobs', rows: jobCells(input, input.jobs, fields) }, ...changeoverSheets(input)];
}

/** Fields that are written only where they are used come last, so that the others keep their place. */
export function exportedFields({ form }: ScenarioInput): JobField[] {
  const isOptional = (field: JobField): number => Number(!FIELDS[field].prominence);
  return FORM_FIELDS[form].toSorted((a, b) => isOptional(a) - isOptional(b));
}

/** A header and a row for each job. */
export function jobCells(
  { calendar }: ScenarioInput,
  jobs: readonly JobRow[],
  fields: readonly JobField[],
): OutCell[][] {
  const workingTime = calendar && unlessRefused(() => createWorkingTime(calendar));
  const cellOf = (job: JobRow, field: JobField): OutCell => {
    const cell = job[field] ?? '';
    if (typeof cell === 'boolean') return cell ? YES : '';
    if (FIELDS[field].kind !== 'time' || typeof cell !== 'string' || cell === '') return cell;
    return workingTime ? { iso: cell, local: exactLocalTime(cell, workingTime) } : cell;
  };
  return [
    fields.map((field) => headerWithUnit(TARGETS[field], calendar)),
    ...jobs.map((job) => fields.map((field) => cellOf(job, field))),
  ];
}

export function changeoverSheets({ changeovers: { rules }, calendar }: ScenarioInput): OutSheet[] {
  if (rules.length === 0) return [];
  const header = [
    'from',
    'to',
    headerWithUnit({ column: 'time', kind: 'length' }, calendar),
    'cost',
  ];
  return [
    {
      name: CHANGEOVER_SHEET,
      rows: [header, ...rules.map(({ from, to, time, cost }) => [from, to, time, cost])],
    },
  ];
}

/** With its unit in the header, a column means the same in a scenario that counts in another. */
export function headerWithUnit(
  { column, kind }: Pick<TargetInfo, 'column' | 'kind'>,
  calendar: Calendar | null,
): string {
  if (calendar && kind === 'length') return `${column} (${calendar.unit})`;
  return calendar && kind === 'rate' ? `${column} (per ${calendar.unit.slice(0, -1)})` : column;
}

/** A spreadsheet's date has no offset, so it cannot hold the hour that a clock shows twice. */
function exactLocalTime(text: string, { clock }: WorkingTime): string | null {
  const date = unlessRefused(() => parseDateText(text));
  if (!date) return null;
  const instant = instantOf(date, clock);
  const wallTime = date.offset === null ? date.wallTime : clock.toWallTime(instant);
  if (wallTime % 1000 !== 0 || clock.toInstant(wallTime) !== instant) return null;
  const local = new Date(wallTime).toISOString().slice(0, 19);
  return date.hasTimeOfDay ? local.replace(/:00$/, '') : local.slice(0, 10);
}
