import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import { proofHeadline, gapLabel, gapWords } from '../../../src-core/format/gap-words.ts';
import { createTimeAxis } from '../../../src-core/format/time-axis.ts';
import { calendarOf } from '../sample-runs.ts';

const calendar = calendarOf('Mon-Fri 06:00-14:00');
const plain = createFormatter({ calendar: null, currency: '' }, 'en-GB');
const dated = createFormatter({ calendar, currency: 'EUR' }, 'en-GB');

describe('the formatter', () => {
  test('follows the locale and the currency', () => {
    const german = createFormatter({ calendar, currency: 'EUR' }, 'de-DE');
    expect(german.money(1234.5)).toBe('1.234,50\u00a0€');
    expect(german.duration(1.5)).toBe('1,5 h');
    expect([dated.money(1200), dated.moneyChange(3), plain.money(-0)]).toEqual([
      '€1,200',
      '+€3',
      '0',
    ]);
  });

  test('gives a column of money the same decimals', () => {
    expect([12, 0.5].map(dated.moneyColumn([12, 0.5]))).toEqual(['€12.00', '€0.50']);
    expect(dated.moneyColumn([12, 3])(12)).toBe('€12');
  });

  test('shows a small amount, but not rounding noise', () => {
    expect([plain.number(0.0042), plain.number(-1e-14)]).toEqual(['0.0042', '0']);
  });

  test('names the year only where it is not the plan’s', () => {
    expect(dated.time(12, 'end')).not.toContain('2027');
    expect(dated.time(2000, 'end')).toContain('2028');
  });

  test('copes with half-typed settings and with times that the calendar lacks', () => {
    const broken = createFormatter(
      { calendar: { ...calendar, zone: 'Eur' }, currency: 'E' },
      'en-GB',
    );
    expect([broken.time(5, 'end'), broken.money(5)]).toEqual(['5', '5']);
    expect(dated.time(1e9, 'end')).toBe('beyond the calendar');
  });
});

describe('the proven gap', () => {
  const proof = {
    status: 'feasible',
    total: 20_518,
    base: 0,
    lowerBound: 20_232,
    hasMoney: true,
    lateJobs: 3,
  } as const;

  test('names the cost and the bound', () => {
    expect(gapWords(proof, plain)).toMatch(
      /costs 20,518\. No plan can cost less than 20,232.*1\.4%/,
    );
  });

  test('leaves out base costs', () => {
    expect(gapLabel({ ...proof, total: 1100, base: 1000, lowerBound: 1090 }, plain)).toBe(
      'Within 10%',
    );
  });

  test('is no headline where it is wide', () => {
    const weak = { ...proof, lowerBound: 5_000 };
    expect(proofHeadline(weak, plain)).toBeNull();
    expect(gapWords(weak, plain)).not.toContain('%');
  });

  test('speaks of the late jobs first under that goal, and of the cost only once they are proven', () => {
    expect(gapWords({ ...proof, fewestLate: 2 }, plain)).toBe(
      '3 jobs are late. It is proven that at least 2 must be. This plan costs 20,518.',
    );
    expect(proofHeadline({ ...proof, fewestLate: 2 }, plain)).toBeNull();
    expect(proofHeadline({ ...proof, fewestLate: 3 }, plain)).toBe('Fewest late');
  });

  test('never claims more than was proven', () => {
    expect(gapLabel({ ...proof, lowerBound: 20_517.999 }, plain)).toBe('Within 0.1%');
    expect(gapWords({ ...proof, lowerBound: 99.999 }, plain)).toContain('less than 99.99.');
    expect(gapLabel({ ...proof, lowerBound: 0 }, plain)).toBe('Not proven');
    expect(gapLabel({ ...proof, status: 'optimal' }, plain)).toBe('Proven best');
  });
});

describe('the time axis', () => {
  test('ticks at the scenario’s midnights, across a clock change', () => {
    const ticks = createTimeAxis(dated).ticks(
      Date.parse('2027-03-27T12:00Z'),
      Date.parse('2027-03-29T12:00Z'),
      3,
    );
    expect(
      ticks.map(({ at, label }) => `${label} ${new Date(at).toISOString().slice(8, 13)}`),
    ).toEqual(['Sat 27 Mar 26T23', 'Sun 28 Mar 27T23', 'Mon 29 Mar 28T22', 'Tue 30 Mar 29T22']);
  });

  test('covers any range with a few rising ticks', async () => {
    const changes = fc.constantFrom(
      Date.parse('2027-03-28T01:00Z'),
      Date.parse('2027-10-31T01:00Z'),
    );
    const reach = fc
      .double({ min: 3, max: 11, noNaN: true })
      .map((power) => Math.round(10 ** power));
    await fc.assert(
      fc.property(
        fc.constantFrom(plain, dated),
        changes,
        reach,
        fc.integer({ min: -20, max: 10 }),
        (format, change, length, tenths) => {
          const from = change + Math.round((length * tenths) / 10);
          const places = createTimeAxis(format)
            .ticks(from, from + length, 8)
            .map(({ at }) => at);
          expect(places[0]).toBeLessThanOrEqual(from);
          expect(places.at(-1)).toBeGreaterThanOrEqual(from + length);
          expect(places.length).toBeLessThanOrEqual(12);
          expect(places).toEqual([...new Set(places)].sort((a, b) => a - b));
        },
      ),
      { seed: 3, numRuns: 1000 },
    );
  });
});
