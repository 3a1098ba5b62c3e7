import { DuelineError } from '../base/errors.ts';
import type { Calendar, CalendarException } from './calendar.ts';
import { merge, type Stretch } from './stretches.ts';
import { DAY, dayOf, HOUR, MINUTE, parseDateText, type DateText } from './wall-time.ts';
import { shiftHours } from './working-hours.ts';
import { createZoneClock, instantOf, type ZoneClock } from './zone-clock.ts';

/** A calendar with its text read into numbers. */
export interface CalendarRules {
  clock: ZoneClock;
  start: DateText;
  unitLength: number;
  /** For each weekday from Monday, the hours of the shifts that begin on it. */
  week: Stretch[][];
  /** Days on which no shift begins. */
  daysOff: Stretch[];
  /** Instants, like the two below: the holidays that have a time of day. */
  hoursOff: Stretch[];
  overtime: Stretch[];
  maintenance: Stretch[];
}

const START_YEARS = { first: 1900, last: 2999 };

/** Reads all that it can, so that every problem is listed at once. Null rules come with problems. */
export function readCalendar(calendar: Calendar): {
  rules: CalendarRules | null;
  problems: string[];
} {
  const problems: string[] = [];
  function attempt<Value>(place: string, read: () => Value): Value | null {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof DuelineError)) throw error;
      problems.push(`${place}: ${error.message}`);
      return null;
    }
  }

  const start = attempt('Plan start', () => readStart(calendar.start));
  const clock =
    attempt('Time zone', () => createZoneClock(calendar.zone)) ?? createZoneClock('UTC');
  const unitLength = attempt('Hours in a working day', () => readUnitLength(calendar));

  const week: Stretch[][] = Array.from({ length: 7 }, () => []);
  calendar.shifts.forEach((shift, index) => {
    const hours = attempt(`Shift ${index + 1}`, () => shiftHours(shift));
    if (hours) for (const day of shift.days) week[day - 1].push(hours);
  });

  const found: Record<ExceptionList, Stretch[]> = {
    daysOff: [],
    hoursOff: [],
    overtime: [],
    maintenance: [],
  };
  calendar.exceptions.forEach((exception, index) => {
    const place = `Exception ${index + 1}${exception.name ? ` (${exception.name})` : ''}`;
    const read = attempt(place, () => readException(exception, clock));
    if (read) found[read.list].push(read.stretch);
  });

  if (!start || !unitLength || problems.length > 0) return { rules: null, problems };
  const rules = {
    clock,
    start,
    unitLength,
    week: week.map(merge),
    daysOff: merge(found.daysOff),
    hoursOff: merge(found.hoursOff),
    overtime: merge(found.overtime),
    maintenance: merge(found.maintenance),
  };
  return { rules, problems };
}

type ExceptionList = 'daysOff' | 'hoursOff' | 'overtime' | 'maintenance';

/** The stretch is in days for `daysOff`, and otherwise in instants. */
export function readException(
  exception: CalendarException,
  clock: ZoneClock,
): { list: ExceptionList; stretch: Stretch } {
  const from = parseDateText(exception.from);
  const last = parseDateText(exception.to.trim() || exception.from);
  const to = last.hasTimeOfDay ? last : { ...last, wallTime: last.wallTime + DAY };
  const isDaysOff = exception.kind === 'holiday' && !from.hasTimeOfDay && !to.hasTimeOfDay;
  const stretch = isDaysOff
    ? { from: dayOf(from.wallTime), to: dayOf(to.wallTime) }
    : { from: instantOf(from, clock), to: instantOf(to, clock) };
  if (stretch.to <= stretch.from) {
    throw new DuelineError('bad-input', 'It must end after it begins.');
  }
  if (exception.kind !== 'holiday') return { list: exception.kind, stretch };
  return { list: isDaysOff ? 'daysOff' : 'hoursOff', stretch };
}

function readStart(text: string): DateText {
  const start = parseDateText(text);
  const year = new Date(start.wallTime).getUTCFullYear();
  const { first, last } = START_YEARS;
  if (year < first || year > last) {
    throw new DuelineError('bad-input', `The year must lie between ${first} and ${last}.`);
  }
  return start;
}

function readUnitLength({ unit, hoursPerDay }: Calendar): number {
  if (unit !== 'days') return unit === 'hours' ? HOUR : MINUTE;
  const length = Math.round(hoursPerDay * HOUR);
  if (length >= MINUTE && length <= DAY) return length;
  throw new DuelineError('bad-input', 'A working day lasts from a minute to 24 hours.');
}
