import { withRules } from './shop-rules.ts';
import { unlessRefused } from '../format/formatter.ts';
import { createWorkingTime } from '../calendar/create-working-time.ts';
import type { Edge } from '../calendar/working-time.ts';
import { ALL_FIELDS, FIELDS } from '../model/fields.ts';
import type { Cell, JobField, JobRow } from '../model/job.ts';
import type { Calendar } from '../calendar/calendar.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { difference } from '../base/tidy.ts';
import { timeCell } from './time-cell.ts';
import { writeCells, type RowChange } from './write-cells.ts';

const TIME_FIELDS = ALL_FIELDS.filter((field) => FIELDS[field].kind === 'time');

/**
 * Reads each number as so many units of working time. The plan start falls on the calendar's, so
 * every schedule costs what it did.
 */
export function toDates(input: ScenarioInput, calendar: Calendar): ScenarioInput {
  const workingTime = createWorkingTime(calendar);
  const origin = input.start ?? earliestTime(input.jobs);
  // An empty release meant zero, and will mean the plan start.
  const emptyRelease = input.start === null && origin < 0 ? 0 : undefined;
  const converted = convertTimes(input, (cell, edge, field) => {
    const time = cell ?? (field === 'release' ? emptyRelease : undefined);
    return typeof time === 'number' ? timeCell(difference(time, origin), edge, workingTime) : time;
  });
  return { ...converted, calendar, start: null };
}

/** Turns each date into the working time since the plan start. What needs a calendar goes with it. */
export function toNumbers(input: ScenarioInput): ScenarioInput {
  if (!input.calendar) return input;
  const workingTime = createWorkingTime(input.calendar);
  const converted = convertTimes(input, (cell, edge) =>
    typeof cell === 'string' ? workingTime.read(cell, edge) : cell,
  );
  const machines = converted.machines?.map((machine) => ({
    ...machine,
    shifts: undefined,
    exceptions: undefined,
  }));
  return {
    ...withRules(converted, { lateness: 'working', noPause: false }),
    ...(machines && { machines }),
    calendar: null,
    start: 0,
  };
}

function earliestTime(jobs: readonly JobRow[]): number {
  return jobs.reduce(
    (time, { release, lockedStart }) =>
      Math.min(time, ...[release, lockedStart].filter((cell) => typeof cell === 'number')),
    0,
  );
}

/** A cell that cannot be converted stays as typed, and shows as a mistake. */
function convertTimes(
  input: ScenarioInput,
  convert: (cell: Cell, edge: Edge, field: JobField) => Cell,
): ScenarioInput {
  const converted = (cell: Cell, field: JobField): Cell =>
    unlessRefused(() => convert(cell, FIELDS[field].edge ?? 'start', field)) ?? cell;
  const convertRow = (job: JobRow): RowChange =>
    Object.fromEntries(TIME_FIELDS.map((field) => [field, converted(job[field], field)]));
  const machines = input.machines?.map((machine) => {
    const from = converted(machine.availableFrom, 'lockedStart');
    return from === undefined || typeof from === 'boolean'
      ? machine
      : { ...machine, availableFrom: from };
  });
  return {
    ...writeCells(input, new Map(input.jobs.map((job) => [job.key, convertRow(job)]))),
    ...(machines && { machines }),
  };
}
