import { expect, test } from 'vitest';
import { sortKeys } from '../../../src-core/tables/values/sort-keys.ts';

test.each([
  [['28.02.2027', '1.03.2027', '01.03.2027 14:00', '2.01.2028']],
  [['12/30/2026', '1/2/2027', '2/1/2027']],
  [['30 dic 2026', '2 ene 2027', '1 abr 2027']],
  [['-3', '2,5', '950', '1.200', '1.200,50']],
  [['$90', '$1,200', '$1,200.50']],
  [['5%', '12.5%', '100%']],
])('%j is in rising order', (texts) => {
  const keys = sortKeys(texts);
  expect(keys.size).toBe(texts.length);
  expect(texts.toReversed().sort((a, b) => (keys.get(a) < keys.get(b) ? -1 : 1))).toEqual(texts);
});

test('dates that fit two orders follow the locale, and other text has no key', () => {
  expect([...sortKeys(['1/2/2027', 'K-17', 'Acme'], 'mdy')]).toEqual([['1/2/2027', '2027-01-02']]);
});
