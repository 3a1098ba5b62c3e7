import type { CalendarException } from '../calendar/calendar.ts';
import { readException } from '../calendar/read-calendar.ts';
import type { Stretch } from '../calendar/stretches.ts';
import { DAY } from '../calendar/wall-time.ts';
import type { Formatter } from '../format/formatter.ts';

export interface CalendarNote extends Stretch {
  text: string;
}

const KINDS = { holiday: 'Holiday', maintenance: 'Maintenance', overtime: 'Overtime' };

/** The holidays, maintenance and overtime that touch a stretch of time, by name and in order. */
export function calendarNotes(
  exceptions: readonly CalendarException[],
  within: Stretch,
  format: Formatter,
): CalendarNote[] {
  const clock = format.workingTime?.clock;
  if (!clock) return [];
  return exceptions
    .flatMap((exception) => {
      const { list, stretch } = readException(exception, clock);
      const [from, to] = [stretch.from, stretch.to].map((at) =>
        list === 'daysOff' ? clock.toInstant(at * DAY) : at,
      );
      if (to <= within.from || from >= within.to) return [];
      const [begins, ends] = [from, to].map(clock.toWallTime);
      const when =
        begins % DAY === 0 && ends % DAY === 0
          ? [...new Set([begins, ends - DAY])].map(format.dates.shortDate)
          : [from, to].map(format.instant);
      const [kind, name] = [KINDS[exception.kind], exception.name.trim()];
      const what = name && name.toLowerCase() !== exception.kind ? `${kind}: ${name}` : kind;
      return { from, to, text: `${what}, ${when.join(' to ')}` };
    })
    .sort((a, b) => a.from - b.from);
}
