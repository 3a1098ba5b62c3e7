import * as fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { parseDateText } from '../../../src-core/calendar/wall-time.ts';
import { formatWorkingHours, parseWorkingHours } from '../../../src-core/calendar/working-hours.ts';
import { createWorkingTime } from '../../../src-core/calendar/create-working-time.ts';
import { calendarOf } from '../sample-runs.ts';

const RUNS = { seed: 11, numRuns: 2000 };

/** Valid text with a few characters replaced, dropped or added. */
function mutationsOf(...samples: string[]) {
  const insert = fc.oneof(
    fc.constantFrom('', ...'0123456789:-+ ,;.TZ'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  return fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(40), fc.nat(2), insert), { maxLength: 3 }),
    )
    .map(([sample, edits]) =>
      edits.reduce(
        (text, [at, drop, added]) => text.slice(0, at) + added + text.slice(at + drop),
        sample,
      ),
    );
}

function resultOrRefusal<Value>(read: () => Value): Value | null {
  try {
    return read();
  } catch (error) {
    expect(error).toBeInstanceOf(DuelineError);
    expect(error).toMatchObject({ code: 'bad-input' });
    return null;
  }
}

describe('working hours', () => {
  test.each([
    ['mon - fri 6-14,14-22', 'Mon-Fri 06:00-14:00, 14:00-22:00'],
    ['Monday, Wednesday 7.30–15.30; Sat 8-12', 'Mon,Wed 07:30-15:30; Sat 08:00-12:00'],
    ['Sun-Thu 22:00-06:00', 'Mon-Thu,Sun 22:00-06:00'],
    ['Mon-Fri 6-14, Sat 6-12', 'Mon-Fri 06:00-14:00; Sat 06:00-12:00'],
    ['08:00-16:00', 'Mon-Sun 08:00-16:00'],
    ['24/7', 'Mon-Sun 00:00-24:00'],
  ])('"%s" is %s', (text, tidy) => {
    expect(formatWorkingHours(parseWorkingHours(text))).toBe(tidy);
  });

  test.each([
    ['', /No working hours/],
    ['Mon-Fri', /No hours are given for Mon-Fri/],
    ['Mon-Fry 6-14', /"Mon-Fry" is not a day/],
    ['T 6-14', /"T" is not a day/],
    ['Mon 6-25', /"25:00" is not a time of day/],
    ['Mon 24-6', /cannot begin at 24:00/],
    ['Mon 6am-2pm', /"6am-2pm" is not a shift/],
    ['6-14 '.repeat(101), /over 100 shifts/],
  ])('"%s" is refused', (text, message) => {
    expect(() => parseWorkingHours(text)).toThrow(message);
  });

  test('any text is refused clearly, or makes a calendar and survives being written out', async () => {
    await fc.assert(
      fc.property(mutationsOf('Mon-Fri 06:00-14:00, 22-6; Sat 8-12', 'daily 0-24'), (text) => {
        const shifts = resultOrRefusal(() => parseWorkingHours(text));
        if (!shifts) return;
        expect(parseWorkingHours(formatWorkingHours(shifts))).toEqual(
          expect.arrayContaining(shifts),
        );
        expect(createWorkingTime(calendarOf(text)).read('2027-04-09', 'end')).toBeGreaterThan(0);
      }),
      RUNS,
    );
  });
});

describe('dates', () => {
  test.each([
    '',
    'soon',
    '29/03/2027',
    '2027-02-29',
    '2027-13-01',
    '2027-03-00',
    '0027-03-29',
    '2027-03-29T24:01',
    '2027-03-29T08:60',
    '2027-03-29T08:00+25:00',
  ])('"%s" is refused by name', (text) => {
    expect(() => parseDateText(text)).toThrow(`"${text}"`);
  });

  test('any text is refused clearly, or read as Temporal reads it', async () => {
    await fc.assert(
      fc.property(
        mutationsOf('2028-02-29', '2027-03-29 08:15', '2027-10-31T02:30:59.125-03:30'),
        (text) => {
          const date = resultOrRefusal(() => parseDateText(text));
          // Temporal has no 24:00.
          if (!date || /[T ]24:/i.test(text)) return;
          const expected =
            date.offset === null
              ? Temporal.PlainDateTime.from(text.trim()).toZonedDateTime('UTC')
              : Temporal.Instant.from(text.trim());
          expect(date.wallTime - (date.offset ?? 0)).toBe(
            expected.round('millisecond').epochMilliseconds,
          );
        },
      ),
      RUNS,
    );
  });
});
