import { workingTimeOf } from '../../model/machines.ts';
import { edgeOfEnd, type Edge } from '../../calendar/working-time.ts';
import { FIELDS } from '../../model/fields.ts';
import { impliedCells } from '../../model/implied-cells.ts';
import { isUsed, type JobField, type JobRow } from '../../model/job.ts';
import { usesPriorities } from '../../model/priorities.ts';
import type { RunRecord, Solution } from '../../model/run.ts';
import { hasChangeovers, type ScenarioInput } from '../../model/scenario.ts';
import { COST_PART_LABELS, COST_PARTS, type ScheduledJob } from '../../model/schedule.ts';
import { plannedLengths } from '../../model/planned-length.ts';
import { changeoverSheets, exportedFields, headerWithUnit, jobCells } from './job-sheets.ts';
import { machineSheets } from './machine-sheets.ts';
import type { OutCell, OutSheet } from './out-sheet.ts';
import { withOwnCells } from './own-cells.ts';

type ResultColumn = [header: string, cell: (job: ScheduledJob) => OutCell];

/**
 * The jobs in running order, each with its result and then its input. So a schedule imports as a
 * job list, for which the method `given` finds the same cost. A job's machine is the one it runs on.
 */
export function scheduleSheets({
  input,
  solution,
}: Pick<RunRecord, 'input' | 'solution'>): OutSheet[] {
  const planned = solution.schedule.jobs;
  const byKey = new Map(input.jobs.map((job) => [job.key, job]));
  const jobs = planned
    .flatMap(({ key, machine }) => {
      const row = byKey.get(key);
      return row && machine !== undefined ? { ...row, machines: machine } : (row ?? []);
    })
    .map(tableFiller(input));
  const fields = exportedFields(input)
    .filter((field) =>
      jobs.length === 0 ? FIELDS[field].prominence : field === 'due' || isUsed(field, jobs),
    )
    .sort((a, b) => leadOf(b) - leadOf(a));
  const results = resultColumns(input, planned);
  const rows = jobCells(input, jobs, fields).map(([id, ...entered], index) => [
    id,
    ...results.map(([header, cell]) => (index === 0 ? header : cell(planned[index - 1]))),
    ...entered,
  ]);
  return [
    { name: 'Schedule', rows: withOwnCells(rows, input, jobs) },
    summarySheet(input, solution),
    ...machineSheets(input),
    ...changeoverSheets(input),
  ];
}

function leadOf(field: JobField): number {
  return ['machines', 'id'].indexOf(field);
}

/** Fills in what a job takes from its product and its priority, so that the one sheet holds it all. */
function tableFiller(input: ScenarioInput): (row: JobRow) => JobRow {
  const [impliedOf, hasPriorities] = [impliedCells(input), usesPriorities(input)];
  return (row) => ({
    ...row,
    ...impliedOf(row),
    ...(!hasPriorities && { tardinessCost: row.tardinessCost }),
  });
}

function resultColumns(input: ScenarioInput, planned: readonly ScheduledJob[]): ResultColumn[] {
  const workingTime = workingTimeOf(input);
  const time = (planTime: number, edge: Edge): OutCell => {
    if (!workingTime) return planTime;
    const iso = workingTime.write(planTime, edge);
    return { iso, local: iso.slice(0, 19).replace(/:00$/, '') };
  };
  const length = (column: string): string =>
    headerWithUnit({ column, kind: 'length' }, input.calendar);
  const columns: ResultColumn[] = [
    ['start', (job): OutCell => time(job.start, 'start')],
    ['end', (job): OutCell => time(job.end, edgeOfEnd(job))],
    [length('planned_duration'), plannedLengths(input)],
    [length('time_saved'), (job): number => job.timeSaved],
    [length('time_late'), (job): number => job.timeLate],
    [length('time_early'), (job): number => job.timeEarly],
  ];
  if (hasChangeovers(input))
    columns.push([length('changeover_time'), (job): number => job.changeoverTime]);
  if (planned.some((job) => job.resource !== undefined))
    columns.push(['resource', (job): OutCell => job.resource ?? '']);
  return [...columns, ['cost', (job): number => job.cost.total]];
}

function summarySheet(
  { calendar, currency }: ScenarioInput,
  { schedule, lowerBound, status, fewestLate }: Solution,
): OutSheet {
  const plan = fewestLate === undefined ? 'plan' : 'plan with the fewest late jobs';
  const rows: OutCell[][] = [
    ['Item', 'Value'],
    ['Total cost', schedule.cost.total],
    ...COST_PARTS.map((part) => [COST_PART_LABELS[part], schedule.cost[part] ?? '']),
    [`No ${plan} costs less than`, lowerBound],
    ['Proven best', status === 'optimal' ? 'yes' : 'no'],
    ['Currency', currency],
    ['Time zone', calendar?.zone ?? ''],
  ];
  return { name: 'Summary', rows: rows.filter(([, value]) => value !== '') };
}
