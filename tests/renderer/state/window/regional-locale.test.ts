import { expect, test } from 'vitest';
import { regionalLocale } from '../../../../src-renderer/state/window/regional-locale.ts';

test.each([
  ['pl-PL', '3,4', '1,25'],
  ['pl_PL.UTF-8', '3,4', '1,25'],
  ['pl', '3,4', '1,25'],
  ['de_DE@euro', '3,4', '1,25'],
  ['en-PL', '3,4', '1,25'],
  ['en-BR', '3,4', '1,25'],
  ['en_US@rg=plzzzz', '3,4', '1,25'],
  ['en-GB', '3,4', '1.25'],
  ['en_US.UTF-8', '4,3', '1.25'],
  ['zh-Hans-CN', '4,3', '1.25'],
])('%s writes 3 April in the order %s, and %s', (format, order, number) => {
  const locale = regionalLocale(format) ?? 'unknown';
  const date = new Date(2027, 3, 3).toLocaleDateString(locale, {
    day: 'numeric',
    month: 'numeric',
  });
  expect([date.match(/[34]/g)?.join(), (1.25).toLocaleString(locale)]).toEqual([order, number]);
});

test.each(['', 'C', 'c', 'C.UTF-8', 'POSIX', 'posix', 'zz'])('“%s” names no format', (format) => {
  expect(regionalLocale(format)).toBeNull();
});
