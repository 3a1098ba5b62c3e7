import { DuelineError } from '../base/errors.ts';
import type { Calendar } from '../calendar/calendar.ts';
import type { Instant } from '../calendar/plan-time.ts';
import { createShiftFinder } from '../calendar/shift-finder.ts';
import type { Stretch } from '../calendar/stretches.ts';
import { DAY, dayOf, parseDateText, type Day } from '../calendar/wall-time.ts';
import type { Formatter } from '../format/formatter.ts';
import type { TimeAxis } from '../format/time-axis.ts';
import { nameKey } from '../model/by-name.ts';
import type { Instance } from '../model/instance.ts';
import { ownCalendar } from '../model/machines.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { lanesOf, spanOfJobs, type Lane } from '../plans/analysis/lanes.ts';
import type { PlannedJob } from '../plans/analysis/planned-jobs.ts';
import type { ReportOptions } from './report-options.ts';

/** A chosen machine, with its jobs in the chosen period. Their positions count on this machine, from the plan start. */
export interface ChosenLane extends Lane<PlannedJob> {
  /** Of the whole plan. */
  jobCount: number;
  calendar: Calendar | null;
  /** Instants, infinite at an end that was left open. */
  period: Stretch;
}

type Choice = Pick<ReportOptions, 'firstDay' | 'lastDay' | 'machines'>;

/** Throws a `bad-input` error where the scenario cannot meet the choice. */
export function checkChoice(
  { calendar, machines: rows = [] }: ScenarioInput,
  choice: Choice,
): void {
  const [first, last] = daysOf(choice);
  if (!calendar && (first ?? last) !== undefined)
    throw new DuelineError(
      'bad-input',
      'A period needs dates, and this plan counts in plain numbers.',
    );
  if ((first ?? -Infinity) > (last ?? Infinity))
    throw new DuelineError(
      'bad-input',
      `The period ends on ${choice.lastDay}, before it begins on ${choice.firstDay}.`,
    );
  const unknown = choice.machines?.find(
    (name) => !rows.some((row) => nameKey(row.name) === nameKey(name)),
  );
  if (unknown === undefined) return;
  const known =
    rows.length > 0
      ? `Its machines are ${rows.map(({ name }) => name).join(', ')}.`
      : 'It names none.';
  throw new DuelineError('bad-input', `The plan has no machine "${unknown}". ${known}`);
}

export function chooseLanes(
  plan: { input: ScenarioInput; instance: Instance; jobs: readonly PlannedJob[]; axis: TimeAxis },
  choice: Choice,
): ChosenLane[] {
  const { input, instance, axis } = plan;
  const names = choice.machines?.map(nameKey);
  const [first, last] = daysOf(choice);
  return lanesOf(instance, plan.jobs).flatMap((lane, index) => {
    if (names && !names.includes(nameKey(lane.machine.name))) return [];
    const row = input.machines?.at(index);
    const calendar = (input.calendar && row && ownCalendar(input.calendar, row)) ?? input.calendar;
    const period = {
      from: first === undefined ? -Infinity : startOfDay(first, lane, calendar),
      to: last === undefined ? Infinity : startOfDay(last + 1, lane, calendar),
    };
    const jobs = lane.jobs
      .map((job, position) => ({ ...job, position: position + 1 }))
      .filter(
        (job) => firstWorkIn(period, axis.stretch(spanOfJobs(instance, [job])), lane) !== null,
      );
    return { ...lane, jobs, jobCount: lane.jobs.length, calendar, period };
  });
}

/** When the machine first works on something within a period, or null if it does not. */
export function firstWorkIn(period: Stretch, work: Stretch, { machine }: Lane): Instant | null {
  if (work.from >= period.from) return work.from < period.to ? work.from : null;
  const hours = machine.workingTime;
  if (work.to <= period.from || !hours) return null;
  const resumed = hours.toInstant(hours.toPlanTime(period.from), 'start');
  return resumed < Math.min(work.to, period.to) ? resumed : null;
}

/** Empty for the whole plan. */
export function periodWords(choice: Choice, { dates }: Formatter): string {
  const [first, last] = daysOf(choice).map(
    (day) => day !== undefined && dates.shortDate(day * DAY),
  );
  if (first && last) return first === last ? first : `${first} to ${last}`;
  return first ? `From ${first}` : last ? `Until ${last}` : '';
}

function daysOf({ firstDay, lastDay }: Choice): (Day | undefined)[] {
  return [firstDay, lastDay].map((text) =>
    text === undefined ? text : dayOf(parseDateText(text).wallTime),
  );
}

/** Midnight, or the end of the night shift of the day before. */
function startOfDay(day: Day, { machine }: Lane, calendar: Calendar | null): Instant {
  if (!calendar || !machine.workingTime) return day * DAY;
  const { clock } = machine.workingTime;
  const midnight = clock.toInstant(day * DAY);
  const shift = createShiftFinder(calendar.shifts, clock)(midnight);
  return shift.day < day ? shift.until : midnight;
}
