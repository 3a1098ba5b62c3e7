import { createDateFormats } from '../../format/date-formats.ts';
import { unlessRefused } from '../../format/formatter.ts';
import { MINUTE, parseDateText } from '../../calendar/wall-time.ts';

/** One thing that is not the same in two inputs, in the planner's words. */
export interface Difference {
  /** A job's id, or the part of the set-up. */
  subject: string;
  property: string;
  before: string;
  after: string;
}

export const ABSENT = '–';

/** Writes input so that two values that differ never read the same. */
export interface ExactFormat {
  number(value: number): string;
  /** Text that the locale's usual form would not hold in full stays as it is. */
  date(text: string): string;
}

export function createExactFormat(locale: string): ExactFormat {
  const dates = createDateFormats(locale);
  return {
    number: new Intl.NumberFormat(locale, { maximumSignificantDigits: 14 }).format,
    date(text): string {
      const date = unlessRefused(() => parseDateText(text));
      if (!date || date.offset !== null || date.wallTime % MINUTE !== 0) return text;
      const day = dates.date(date.wallTime);
      return date.hasTimeOfDay ? `${day} ${dates.timeOfDay(date.wallTime)}` : day;
    },
  };
}
