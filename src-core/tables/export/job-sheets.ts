import type { Calendar } from '../../calendar/calendar.ts';
import { createWorkingTime } from '../../calendar/create-working-time.ts';
import { parseDateText } from '../../calendar/wall-time.ts';
import type { WorkingTime } from '../../calendar/working-time.ts';
import { instantOf } from '../../calendar/zone-clock.ts';
import { unlessRefused } from '../../format/formatter.ts';
import { FIELDS, FORM_FIELDS } from '../../model/fields.ts';
import { isUsed, YES, type JobField, type JobRow } from '../../model/job.ts';
import { durationOn, machinesWithOwnDurations } from '../../model/own-durations.ts';
import { listPriorities, usesPriorities } from '../../model/priorities.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import { PRIORITY_SHEET } from '../import/setup-tables/other-sheets.ts';
import { CHANGEOVER_SHEET } from '../import/setup-tables/read-changeovers.ts';
import { PRODUCT_SHEET } from '../import/setup-tables/read-rates.ts';
import { ownDurationHeader } from '../import/terms/own-duration-header.ts';
import { TARGETS, type TargetInfo } from '../import/terms/targets.ts';
import { machineSheets } from './machine-sheets.ts';
import type { OutCell, OutSheet } from './out-sheet.ts';
import { withOwnCells } from './own-cells.ts';

/** A scenario's jobs as they were entered, and each of its tables that is in use. */
export function jobSheets(input: ScenarioInput): OutSheet[] {
  const fields = exportedFields(input).filter(
    (field) => FIELDS[field].prominence || isUsed(field, input.jobs),
  );
  const rows = withOwnCells(jobCells(input, input.jobs, fields), input, input.jobs);
  return [
    { name: 'Jobs', rows },
    ...machineSheets(input),
    ...changeoverSheets(input),
    ...productSheets(input),
    ...prioritySheets(input),
  ];
}

/** Fields that are written only where they are used come last, so that the others keep their place. */
export function exportedFields({ form }: ScenarioInput): JobField[] {
  const isOptional = (field: JobField): number => Number(!FIELDS[field].prominence);
  return FORM_FIELDS[form].toSorted((a, b) => isOptional(a) - isOptional(b));
}

/** A header and a row for each job: these fields, then its own durations on machines. */
export function jobCells(
  { calendar, columns = [], machines }: ScenarioInput,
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
  // The planner's name for the product or the quantity goes along, to be read back.
  const headerOf = (field: JobField): string => {
    const ours = headerWithUnit(TARGETS[field], calendar);
    const theirs = columns.find((column) => column.field === field)?.name ?? ours;
    return [ours, FIELDS[field].label].includes(theirs) ? theirs : `${ours} (${theirs})`;
  };
  const timed = machinesWithOwnDurations({ machines, jobs });
  return [
    [
      ...fields.map(headerOf),
      ...timed.map((name) =>
        headerWithUnit({ column: ownDurationHeader(name), kind: 'length' }, calendar),
      ),
    ],
    ...jobs.map((job) => [
      ...fields.map((field) => cellOf(job, field)),
      ...timed.map((name) => durationOn(job, name) ?? ''),
    ]),
  ];
}

export function changeoverSheets({ changeovers: { rules }, calendar }: ScenarioInput): OutSheet[] {
  if (rules.length === 0) return [];
  const isByMachine = rules.some(({ machine }) => machine);
  const header = [
    'from',
    'to',
    headerWithUnit({ column: 'time', kind: 'length' }, calendar),
    'cost',
    ...(isByMachine ? ['machine'] : []),
  ];
  return [
    {
      name: CHANGEOVER_SHEET,
      rows: [
        header,
        ...rules.map(({ from, to, time, cost = '', machine = '' }) => [
          from,
          to,
          time,
          cost,
          ...(isByMachine ? [machine] : []),
        ]),
      ],
    },
  ];
}

function productSheets({ products = [], calendar }: ScenarioInput): OutSheet[] {
  const header = ['product', headerWithUnit(TARGETS.rate, calendar), 'family'];
  const rows = products.map(({ name, rate = '', family = '' }) => [name, rate, family]);
  return rows.length > 0 ? [{ name: PRODUCT_SHEET, rows: [header, ...rows] }] : [];
}

function prioritySheets(input: ScenarioInput): OutSheet[] {
  if (!usesPriorities(input)) return [];
  const header = ['priority', headerWithUnit(TARGETS.tardinessCost, input.calendar)];
  const rows = listPriorities(input).map(({ name, lateCost = '' }) => [name, lateCost]);
  return [{ name: PRIORITY_SHEET, rows: [header, ...rows] }];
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
