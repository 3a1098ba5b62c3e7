import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createWorkingTime } from '../../../src-core/calendar/create-working-time.ts';
import type { Calendar } from '../../../src-core/calendar/calendar.ts';

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

/** Lord Howe moves its clock by half an hour, and Santiago moves it at midnight. */
const CLOCK_CHANGES = [
  ['Europe/Warsaw', '2027-03-28'],
  ['Europe/Warsaw', '2027-10-31'],
  ['America/Santiago', '2024-04-07'],
  ['America/Santiago', '2024-09-08'],
  ['Australia/Lord_Howe', '2027-04-04'],
  ['Australia/Lord_Howe', '2027-10-03'],
];

/** Each minute's instant, and the latest that Intl's clock for the zone has shown by then. */
function minutesAround(zone: string, date: string) {
  const clock = new Intl.DateTimeFormat('sv-SE', {
    timeZone: zone,
    dateStyle: 'short',
    timeStyle: 'short',
  });
  let shown = -Infinity;
  return Array.from({ length: 6 * 1440 }, (_, index) => {
    const instant = Date.parse(date) - 3 * DAY + index * MINUTE;
    shown = Math.max(shown, Date.parse(`${clock.format(instant).replace(' ', 'T')}Z`));
    return { instant, shown };
  });
}

/** The rules of docs/planner/calendar.md, asked of one minute at a time. */
function isWorking({ shifts, exceptions }: Calendar, shown: number) {
  const covers = (kind: string, time: number, isWholeDays?: boolean) =>
    exceptions.some(
      (exception) =>
        exception.kind === kind &&
        (isWholeDays === undefined || isWholeDays !== exception.from.includes('T')) &&
        time >= Date.parse(`${exception.from}Z`) &&
        time < Date.parse(`${exception.to}Z`) + (exception.to.includes('T') ? 0 : DAY),
    );
  if (covers('maintenance', shown)) return false;
  if (covers('overtime', shown)) return true;
  if (covers('holiday', shown, false)) return false;
  const today = shown - (shown % DAY);
  const sinceMidnight = (time: string) => (+time.slice(0, 2) * 60 + +time.slice(3)) * MINUTE;
  return [today, today - DAY].some(
    (day) =>
      !covers('holiday', day, true) &&
      shifts.some(
        ({ days, from, to }) =>
          days.includes(new Date(day).getUTCDay() || 7) &&
          shown >= day + sinceMidnight(from) &&
          shown < day + sinceMidnight(to) + (to <= from ? DAY : 0),
      ),
  );
}

function calendarsAround(zone: string, date: string): fc.Arbitrary<Calendar> {
  const text = (quarters: number) =>
    new Date(Date.parse(date) + quarters * 15 * MINUTE).toISOString();
  const timeOfDay = fc
    .oneof(fc.nat(95), fc.nat(14))
    .map((quarters) => text(quarters).slice(11, 16));
  const shift = fc.record({
    days: fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 3 }),
    from: timeOfDay,
    to: timeOfDay,
  });
  const exception = fc
    .tuple(
      fc.constantFrom('holiday', 'maintenance', 'overtime'),
      fc.integer({ min: -190, max: 190 }),
      fc.integer({ min: 5, max: 80 }),
      fc.constantFrom(10, 16),
    )
    .map(([kind, from, length, characters]) => ({
      name: '',
      kind,
      from: text(from).slice(0, characters),
      to: text(from + length).slice(0, characters),
    }));
  return fc.record({
    start: fc.integer({ min: -150, max: 150 }).map(text),
    zone: fc.constant(zone),
    unit: fc.constant('minutes'),
    hoursPerDay: fc.constant(8),
    shifts: fc.array(shift, { minLength: 1, maxLength: 3 }),
    exceptions: fc.array(exception, { maxLength: 3 }),
  });
}

test.each(CLOCK_CHANGES)(
  'working time in %s around %s equals a count of its minutes',
  async (zone, date) => {
    const minutes = minutesAround(zone, date);
    expect(new Set(minutes.map(({ instant, shown }) => shown - instant)).size).toBeGreaterThan(1);

    await fc.assert(
      fc.property(calendarsAround(zone, date), (calendar) => {
        const time = createWorkingTime(calendar);
        const worked = minutes
          .filter(({ shown }) => isWorking(calendar, shown))
          .map(({ instant }) => instant);
        const beforeStart = worked.filter((instant) => instant < Date.parse(calendar.start)).length;

        const wrong = worked.filter((instant, index) => {
          const count = index - beforeStart;
          if (time.toPlanTime(instant) !== count) return true;
          if (time.toInstant(count, 'start') !== instant) return true;
          if (time.toInstant(count + 1, 'end') !== instant + MINUTE) return true;
          if (instant % (15 * MINUTE) !== 0) return false;
          const text = time.write(count, 'start');
          return Date.parse(text) !== instant || time.read(text, 'start') !== count;
        });
        expect(wrong.slice(0, 3).map((instant) => new Date(instant))).toEqual([]);

        const breaks = time.breaks(minutes[0].instant, minutes[0].instant + 6 * DAY);
        const outsideBreaks = minutes.filter(
          ({ instant }) => !breaks.some(({ from, to }) => instant >= from && instant < to),
        );
        expect(outsideBreaks.map(({ instant }) => instant).join()).toBe(worked.join());
      }),
      { seed: 4, numRuns: 15 },
    );
  },
);
