import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readBlock, tileBlock, writeBlock } from '../../../src-core/edit/block-text.ts';
import { createCellText } from '../../../src-core/edit/cell-text.ts';
import { defaultCalendar } from '../../../src-core/edit/default-calendar.ts';
import { nextShift, timeOfDayText } from '../../../src-core/edit/shifts.ts';

const calendar = defaultCalendar(20_900, 'Europe/Warsaw');

describe('a block on the clipboard', () => {
  it('comes back as it was copied', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1 "\'\t\n=+-@,ż'), maxLength: 5 });
    const block = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), {
      minLength: 1,
      maxLength: 4,
    });
    await fc.assert(
      fc.property(block, (rows) => void expect(readBlock(writeBlock(rows))).toEqual(rows)),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('reads what a spreadsheet copies', () => {
    expect(readBlock('A\t1\r\n\t\r\n"two\nlines"\t2\r\n')).toEqual([
      ['A', '1'],
      ['', ''],
      ['two\nlines', '2'],
    ]);
    expect(readBlock('"Big" order\t1\n12" pipe\t2')).toEqual([
      ['"Big" order', '1'],
      ['12" pipe', '2'],
    ]);
  });

  it('keeps text from turning into a formula, and leaves negative numbers alone', () => {
    expect(writeBlock([['=1+1', '@A', '-2,5', '-2+3']])).toBe("'=1+1\t'@A\t-2,5\t'-2+3\n");
  });

  it('repeats only over a selection that it divides', () => {
    expect(tileBlock([['a']], 2, 2)).toEqual([
      ['a', 'a'],
      ['a', 'a'],
    ]);
    expect(tileBlock([['a'], ['b']], 3, 1)).toEqual([['a'], ['b']]);
  });
});

describe('a cell as text', () => {
  it.each([
    ['en-GB', '03/04/2027 08:00', '1,234.5'],
    ['en-US', '04/03/2027 08:00', '1,234.5'],
    ['de-DE', '03.04.2027 08:00', '1.234,5'],
  ])('is shown the %s way', (locale, date, number) => {
    const text = createCellText({ locale, calendar });
    expect(text.show('2027-04-03T08:00', 'due')).toBe(date);
    expect(text.show(1234.5, 'baseCost')).toBe(number);
    expect(text.show('2027-02-31', 'due')).toBe('2027-02-31');
    expect(text.show('2027-04-03', 'id')).toBe('2027-04-03');
  });

  it.each([
    'en-GB',
    'en-US',
    'de-DE',
    'de-CH',
    'pl-PL',
    'sv-SE',
    'ja-JP',
    'hu-HU',
    'ar-EG',
    'th-TH',
  ])('is read back unchanged in %s', async (locale) => {
    const { read, spell } = createCellText({ locale, calendar });
    const number = fc.oneof(
      fc.integer({ min: 0, max: 9_999_999 }).map((thousandths) => thousandths / 1000),
      fc.double({ min: 1e-9, max: 1e13, noNaN: true }),
    );
    const date = fc.date({
      min: new Date('2000-01-01'),
      max: new Date('2090-01-01'),
      noInvalidDate: true,
    });
    await fc.assert(
      fc.property(number, date, fc.constantFrom(10, 16), (amount, moment, length) => {
        const iso = moment.toISOString().slice(0, length);
        expect(read(spell(amount, 'maxDuration'), 'maxDuration')).toBe(amount);
        expect(read(spell(iso, 'due'), 'due')).toBe(iso);
      }),
      { seed: 2, numRuns: 50 },
    );
  });
});

describe('shifts', () => {
  it('takes a time of day as people type it', () => {
    expect(['6', '6.30', '0630', '2 PM', '12am', '24', 'noon'].map(timeOfDayText)).toEqual([
      '06:00',
      '06:30',
      '06:30',
      '14:00',
      '00:00',
      '24:00',
      'noon',
    ]);
  });

  it('lets a new shift follow the last', () => {
    expect(nextShift([{ days: [6], from: '14:30', to: '22:30' }])).toEqual({
      days: [6],
      from: '22:30',
      to: '06:30',
    });
  });
});
