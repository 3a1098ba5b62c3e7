import { parseWorkingHours } from '../../src-core/calendar/working-hours.ts';
import { createWorkingTime } from '../../src-core/calendar/create-working-time.ts';
import { withOwnColumns } from '../../src-core/tables/import/6-merge/keep-columns.ts';
import {
  generateScenario,
  type GeneratorOptions,
} from '../../src-core/generator/generate-scenario.ts';
import type { Calendar } from '../../src-core/calendar/calendar.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { timeCell } from '../../src-core/edit/time-cell.ts';

const CALENDAR: Calendar = {
  start: '2027-03-22T06:00',
  zone: 'Europe/London',
  unit: 'minutes',
  hoursPerDay: 16,
  shifts: parseWorkingHours('Mon-Fri 06:00-22:00'),
  exceptions: [],
};

/** A generated scenario as a planner would have it: in dates and euros, on two shifts. */
export function datedScenario(options: GeneratorOptions): ScenarioInput {
  const input = generateScenario(options);
  const workingTime = createWorkingTime(CALENDAR);
  const jobs = input.jobs.map((job) => ({
    ...job,
    id: `PO-${40_000 + job.key}`,
    release: timeCell(Number(job.release), 'start', workingTime),
    due: timeCell(Number(job.due), 'end', workingTime),
  }));
  return { ...input, calendar: CALENDAR, currency: 'EUR', jobs };
}

/** Every cell is filled: with one of a few words, a code, or a number. */
export function withColumns(input: ScenarioInput, count: number): ScenarioInput {
  if (count === 0) return input;
  const names = Array.from({ length: count }, (_, column) => `Remark ${column + 1}`);
  const textOf = (row: number, column: number) =>
    [
      `Works ${(row * 7 + column) % 40}`,
      `K-${(row * 7919 + column * 104_729) % 99_991}`,
      `${(row * column) % 977}`,
    ][column % 3];
  const jobs = input.jobs.map((job, row) => ({
    ...job,
    details: Object.fromEntries(names.map((name, column) => [name, textOf(row, column)])),
  }));
  return withOwnColumns(
    { ...input, jobs },
    names.map((name) => ({ name })),
  );
}
