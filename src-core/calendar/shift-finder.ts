import type { Shift } from './calendar.ts';
import type { Instant } from './plan-time.ts';
import type { Stretch } from './stretches.ts';
import { DAY, dayOf, weekdayOf, type Day } from './wall-time.ts';
import { shiftHours } from './working-hours.ts';
import type { ZoneClock } from './zone-clock.ts';

/** One shift on one day, or the part of a day that lies between shifts. */
export interface ShiftOnDay {
  /** A night shift belongs to the day on which it begins. */
  day: Day;
  /** Wall times. Null between shifts. */
  hours: Stretch | null;
  /** When it ends, or the next shift takes over. */
  until: Instant;
}

/** Where shifts overlap, the one that began last counts. Holidays and other exceptions play no part. */
export function createShiftFinder(
  shifts: readonly Shift[],
  clock: ZoneClock,
): (at: Instant) => ShiftOnDay {
  const weekly = shifts
    .filter(({ days }) => days.length > 0)
    .map((shift) => ({ days: shift.days, ...shiftHours(shift) }));
  const beginningOn = (day: Day): { day: Day; hours: Stretch }[] =>
    weekly
      .filter(({ days }) => days.includes(weekdayOf(day)))
      .map(({ from, to }) => ({ day, hours: { from: day * DAY + from, to: day * DAY + to } }))
      .sort((a, b) => a.hours.from - b.hours.from);

  return (at) => {
    const today = dayOf(clock.toWallTime(at));
    const near = [today - 1, today, today + 1].flatMap(beginningOn);
    // Instants are compared, as a clock that goes back shows the same hour twice.
    const isPast = (wallTime: number): boolean => clock.toInstant(wallTime) <= at;
    const current = near.findLast(({ hours }) => isPast(hours.from) && !isPast(hours.to));
    const next = near.find(({ hours }) => !isPast(hours.from));
    const end = Math.min(current?.hours.to ?? (today + 1) * DAY, next?.hours.from ?? Infinity);
    return { ...(current ?? { day: today, hours: null }), until: clock.toInstant(end) };
  };
}
