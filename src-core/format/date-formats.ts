import { DAY, dayOf, MINUTE, type WallTime } from '../calendar/wall-time.ts';

export interface DateFormats {
  /** Such as Mon 29 Mar 2027. */
  date(wallTime: WallTime): string;
  /** Such as Mon 29 Mar. */
  shortDate(wallTime: WallTime): string;
  /** Such as Mar 2027. */
  month(wallTime: WallTime): string;
  /** Such as 10:00. */
  timeOfDay(wallTime: WallTime): string;
}

export function createDateFormats(locale: string): DateFormats {
  /** Intl is slow, and a long plan has few different days and times of day. */
  function remembered(options: Intl.DateTimeFormatOptions): (wallTime: WallTime) => string {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
    const known = new Map<WallTime, string>();
    return (wallTime) => {
      const text = known.get(wallTime) ?? format.format(wallTime);
      known.set(wallTime, text);
      return text;
    };
  }

  const shortDate = remembered({ weekday: 'short', day: 'numeric', month: 'short' });
  const date = remembered({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' });
  const timeOfDay = remembered({ timeStyle: 'short' });
  const midnight = (wallTime: WallTime): WallTime => dayOf(wallTime) * DAY;
  return {
    date: (wallTime) => date(midnight(wallTime)),
    shortDate: (wallTime) => shortDate(midnight(wallTime)),
    month: remembered({ month: 'short', year: 'numeric' }),
    timeOfDay: (wallTime) =>
      timeOfDay(Math.floor((wallTime - midnight(wallTime)) / MINUTE) * MINUTE),
  };
}
