import type { DateOrder } from './read-date.ts';
import type { DecimalMark } from './read-number.ts';

export function decimalMarkOf(locale: string): DecimalMark {
  return new Intl.NumberFormat(locale).format(0.5).includes(',') ? 'comma' : 'point';
}

export function dateOrderOf(locale: string): DateOrder {
  const first = new Intl.DateTimeFormat(locale, { timeZone: 'UTC' })
    .formatToParts(0)
    .find((part) => part.type !== 'literal' && part.type !== 'era');
  if (first?.type === 'year') return 'ymd';
  return first?.type === 'month' ? 'mdy' : 'dmy';
}
