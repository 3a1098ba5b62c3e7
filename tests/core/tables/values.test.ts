import * as fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { defaultCalendar } from '../../../src-core/edit/default-calendar.ts';
import { readHeader, unitInHeader } from '../../../src-core/tables/import/terms/read-header.ts';
import { parseCell } from '../../../src-core/tables/parse-cell.ts';
import { dateOrderOf, decimalMarkOf } from '../../../src-core/tables/values/locale-habits.ts';
import { DATE_ORDERS, readDate } from '../../../src-core/tables/values/read-date.ts';
import { readDuration, readRate } from '../../../src-core/tables/values/read-duration.ts';
import { DECIMAL_MARKS, readNumber } from '../../../src-core/tables/values/read-number.ts';

const HOURS = { unit: 'hours', hoursPerDay: 8 } as const;
const SEEDED = { seed: 5, numRuns: 1500 };
const soup = (...pieces) =>
  fc.oneof(
    fc.string({ unit: fc.constantFrom(...'0123456789', ...pieces), maxLength: 14 }),
    fc.string({ unit: 'binary', maxLength: 80 }),
  );

describe('numbers', () => {
  test.each([
    ['12', 12, 12],
    ['1.234', 1.234, 1234],
    ['0.125', 0.125, null],
    ['1,5', null, 1.5],
    [' 1.234,50', null, 1234.5],
    ['$1,234,567.8', 1234567.8, null],
    ['1\u00a0234,5 zł', null, 1234.5],
    ["CHF 1'234.50", 1234.5, null],
    ['€12', 12, 12],
    ['12,- €', null, 12],
    ['(7.5)', -7.5, null],
    ['7-', -7, -7],
    ['−3', -3, -3],
    ['1.5E+3', 1500, null],
    ['１２', 12, 12],
  ])('%s is %s with a point and %s with a comma', (text, point, comma) => {
    expect(DECIMAL_MARKS.map((mark) => readNumber(text, mark))).toEqual([point, comma]);
  });

  test.each([
    '',
    '-',
    '.',
    '€',
    'n/a',
    '12%',
    '10²',
    '1 2',
    '1€2',
    '0x10',
    '1e999',
    '3-4',
    '--1',
    'Infinity',
    '12abc',
    '1,2,3',
    '-5-',
  ])('%j is no number', (text) => {
    expect(DECIMAL_MARKS.map((mark) => readNumber(text, mark))).toEqual([null, null]);
  });

  test('reads back what Intl writes, as a number or as money', async () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'pl-PL', 'fr-FR', 'de-CH', 'sv-SE', 'en-IN');
    const styles = fc.constantFrom({}, { style: 'currency', currency: 'EUR' } as const);
    await fc.assert(
      fc.property(fc.integer(), locales, styles, (cents, locale, style) => {
        const text = (cents / 100).toLocaleString(locale, style);
        expect(readNumber(text, decimalMarkOf(locale)), text).toBe(cents / 100);
      }),
      SEEDED,
    );
  });

  test('fuzz: any text gives a finite number or null, and agrees with Number where both read it', async () => {
    await fc.assert(
      fc.property(soup(...`.,-+ e()'€:hm/`, 'min', 'PT'), (text) => {
        for (const mark of DECIMAL_MARKS) {
          const values = [
            readNumber(text, mark),
            readDuration(text, mark, HOURS),
            readRate(text, mark, HOURS),
          ];
          for (const value of values) expect(value === null || Number.isFinite(value)).toBe(true);
        }
        const value = readNumber(text, 'point');
        if (value !== null && !Number.isNaN(Number(text))) expect(value).toBe(Number(text) || 0);
        if (!/[\d０-９]/.test(text)) expect(value).toBeNull();
      }),
      SEEDED,
    );
  });
});

describe('durations', () => {
  test.each([
    ['1:30', 1.5],
    ['36:00:36', 36.01],
    ['90 min', 1.5],
    ['1h 30m', 1.5],
    ['1h30', 1.5],
    ['2 Std.', 2],
    ['1.5 godz', 1.5],
    ['2 days', 16],
    ['P1DT30M', 8.5],
    ['1:75', null],
    ['30 min 1 h', null],
    ['3 weeks', null],
    ['P1M', null],
  ])('%s is %s hours', (text, hours) => expect(readDuration(text, 'point', HOURS)).toBe(hours));

  test('a rate is converted the other way', () => {
    expect(readRate('€80/day', 'point', HOURS)).toBe(10);
    expect(readRate('2 per min', 'point', HOURS)).toBe(120);
  });
});

describe('dates', () => {
  test.each([
    ['2027-03-29', '2027-03-29'],
    ['2027/3/9 8:05', '2027-03-09T08:05'],
    ['2027-03-29T08:00:00.500+0200', '2027-03-29T08:00:00.5+02:00'],
    ['29.03.27', '2027-03-29'],
    ['29. März 2027 um 14:00 Uhr', '2027-03-29T14:00'],
    ['29 marca 2027 r.', '2027-03-29'],
    ['Monday, March 29th, 2027 12:15 AM', '2027-03-29T00:15'],
    ['29-Mar-27 2 pm', '2027-03-29T14:00'],
    ['20270329', '2027-03-29'],
    ['31.03.2027 24:00', '2027-04-01T00:00'],
    ['29.02.2027', null],
    ['29/03', null],
    ['March 2027', null],
    ['2027-03-29 25:00', null],
    ['2027-03-29 08:00 CET', null],
    ['today', null],
    ['1 200,50', null],
  ])('%s is %s', (text, iso) => expect(readDate(text, 'dmy')).toBe(iso));

  test('reads back what Intl writes', async () => {
    const days = fc.integer({ min: 11_000, max: 40_000 }).map((day) => new Date(day * 86_400_000));
    const locales = fc.constantFrom('en-US', 'en-GB', 'de-DE', 'pl-PL');
    const styles = fc.constantFrom('short', 'medium', 'long', 'full');
    await fc.assert(
      fc.property(days, locales, styles, (date, locale, dateStyle) => {
        const text = date.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
        expect(readDate(text, dateOrderOf(locale)), text).toBe(date.toISOString().slice(0, 10));
      }),
      { ...SEEDED, numRuns: 500 },
    );
  });

  test('fuzz: any text gives null or a date that Temporal accepts', async () => {
    const part = fc.oneof(
      fc.integer({ min: 0, max: 32 }),
      fc.constantFrom(2027, 99, 'mar', 'x', ''),
    );
    const nearly = fc
      .tuple(
        part,
        part,
        part,
        fc.constantFrom(...'./- '),
        fc.constantFrom('', ' 8:00', 'T24:61', ' 13 pm', 'T01:02+99'),
      )
      .map(([first, second, third, between, time]) => [first, second, third].join(between) + time);
    let dates = 0;
    await fc.assert(
      fc.property(
        fc.oneof(nearly, soup(...'./-: T+Z', 'pm', 'mai')),
        fc.constantFrom(...DATE_ORDERS),
        (text, order) => {
          const iso = readDate(text, order);
          if (iso === null) return;
          dates++;
          expect(Temporal.PlainDateTime.from(iso.replace('Z', '')).toString()).toContain(
            iso.slice(0, 10),
          );
        },
      ),
      SEEDED,
    );
    expect(dates).toBeGreaterThan(10);
  });
});

describe('headers', () => {
  test.each([
    ['Job', 'id', undefined],
    ['Prod. Order', 'id', undefined],
    ['Needed on', 'due', undefined],
    ['Termin', 'due', undefined],
    ['LIEFERTERMIN (TT.MM.JJJJ)', 'due', undefined],
    ['processing time (hours)', 'maxDuration', 'hours'],
    ['Czas trwania [min]', 'maxDuration', 'minutes'],
    ['durationMinutes', 'maxDuration', 'minutes'],
    ['min_duration', 'minDuration', undefined],
    ['Min duration (min)', 'minDuration', 'minutes'],
    ['Weights', 'tardinessCost', undefined],
    ['Penalty €/day', 'tardinessCost', 'days'],
    ['Ilość', 'quantity', undefined],
    ['pcs/h', 'rate', 'hours'],
    ['Run time (s/pc)', 'cycleTime', 'seconds'],
  ])('%s is %s in %s', (header, target, unit) => {
    expect([readHeader(header)?.target, unitInHeader(header)]).toEqual([target, unit]);
  });

  test.each([
    'Weight (kg)',
    'Duration (weeks)',
    'Penalty %',
    'Rate (€/h)',
    'Order value',
    'Start',
    'constructor',
  ])('%s is left to the planner', (header) => expect(readHeader(header)).toBeNull());

  test('fuzz: case and padding never change what a header means', async () => {
    const words = fc.constantFrom(
      'due',
      'date',
      'min',
      'max',
      'duration',
      'cost',
      'job',
      '(h)',
      '€',
      'per',
      '__proto__',
      '/',
      'pcs',
    );
    await fc.assert(
      fc.property(
        fc.array(words, { maxLength: 4 }),
        fc.string({ unit: 'binary' }),
        (parts, noise) => {
          expect(readHeader(` ${parts.join('_').toUpperCase()}\n`)).toEqual(
            readHeader(parts.join(' ')),
          );
          expect(() => [readHeader(noise), unitInHeader(noise)]).not.toThrow();
        },
      ),
      SEEDED,
    );
  });
});

describe('typing into a cell', () => {
  const calendar = defaultCalendar(20_000, 'UTC');

  test.each([
    ['1.234', 'baseCost', 'de-DE', 1234],
    ['1.234', 'baseCost', 'en-GB', 1.234],
    ['1.5', 'baseCost', 'de-DE', 1.5],
    ['90 min', 'maxDuration', 'en-GB', 1.5],
    ['01/02/2027', 'due', 'en-GB', '2027-02-01'],
    ['01/02/2027', 'due', 'en-US', '2027-01-02'],
    ['soon', 'due', 'en-GB', 'soon'],
    [' 0012 ', 'id', 'en-GB', '0012'],
    ['', 'release', 'en-GB', undefined],
  ] as const)('%j as %s in %s is %j', (text, field, locale, cell) => {
    expect(parseCell(text, field, { locale, calendar })).toBe(cell);
  });
});
