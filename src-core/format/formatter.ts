import { workingTimeOf } from '../model/machines.ts';
import { DuelineError } from '../base/errors.ts';
import { DAY, MINUTE } from '../calendar/wall-time.ts';
import type { Edge, WorkingTime } from '../calendar/working-time.ts';
import type { Instant, PlanTime } from '../calendar/plan-time.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { createDateFormats, type DateFormats } from './date-formats.ts';
import { createNumberFormats, type NumberFormats } from './number-formats.ts';

/** A scenario's numbers and times as its reader writes them. Nothing here throws. */
export interface Formatter extends NumberFormats {
  readonly locale: string;
  /** Null in plain numbers, and while the calendar has a mistake. */
  readonly workingTime: WorkingTime | null;
  readonly dates: DateFormats;
  /** `min`, `h` or `d`, and empty in plain numbers. */
  readonly unit: string;
  /** Working time, with its unit. */
  duration(length: number): string;
  /** A date and time in the scenario's zone, or a plain number. The plan start's year is left out. */
  time(time: PlanTime, edge: Edge): string;
  /** A moment in the scenario's zone, as `time` writes it. In plain numbers the zone is UTC. */
  instant(instant: Instant): string;
  /** The same for a moment by which something must end. Midnight is written as the day that it ends. */
  deadline(instant: Instant): string;
}

const UNIT_SYMBOLS = { minutes: 'min', hours: 'h', days: 'd' };

export function unitSymbol({ calendar }: Pick<ScenarioInput, 'calendar'>): string {
  return calendar ? UNIT_SYMBOLS[calendar.unit] : '';
}

export function createFormatter(
  { calendar, currency, machines }: Pick<ScenarioInput, 'calendar' | 'currency' | 'machines'>,
  locale: string,
): Formatter {
  const numbers = createNumberFormats(currency, locale);
  const dates = createDateFormats(locale);
  const workingTime = unlessRefused(() => workingTimeOf({ calendar, machines }));
  const unit = unitSymbol({ calendar });
  const planYear = Number(calendar?.start.trim().slice(0, 4));

  function wallTimeOf(moment: Instant): number {
    const rounded = Math.round(moment / MINUTE) * MINUTE;
    return workingTime?.clock.toWallTime(rounded) ?? rounded;
  }

  function dayWords(wallTime: number): string {
    const date = new Date(wallTime).getUTCFullYear() === planYear ? dates.shortDate : dates.date;
    return date(wallTime);
  }

  function instant(moment: Instant): string {
    const wallTime = wallTimeOf(moment);
    const day = dayWords(wallTime);
    return `${day}${day.includes(',') ? ', ' : ' '}${dates.timeOfDay(wallTime)}`;
  }

  return {
    ...numbers,
    locale,
    workingTime,
    dates,
    unit,
    instant,
    deadline(moment): string {
      const wallTime = wallTimeOf(moment);
      return wallTime % DAY === 0 ? dayWords(wallTime - DAY) : instant(moment);
    },
    duration: (length) => (unit ? `${numbers.number(length)} ${unit}` : numbers.number(length)),
    time(time, edge): string {
      if (!workingTime) return numbers.number(time);
      const moment = unlessRefused(() => workingTime.toInstant(time, edge));
      return moment === null ? 'beyond the calendar' : instant(moment);
    },
  };
}

export function unlessRefused<Value>(compute: () => Value): Value | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof DuelineError) return null;
    throw error;
  }
}
