import { LANGUAGES } from '../languages/languages.ts';
import { foldText } from './plain-text.ts';
import { wordsOf } from './vocabulary.ts';

const ROMAN = 'i, ii, iii, iv, v, vi, vii, viii, ix, x, xi, xii';
const MONTHS = new Map(
  [ROMAN, ...LANGUAGES.flatMap(({ months }) => months ?? [])].flatMap((year) =>
    year.split(',').flatMap((forms, at) =>
      foldText(forms)
        .split(' ')
        .map((name) => [name, at + 1] as const),
    ),
  ),
);
const WEEKDAYS = wordsOf(({ weekdays }) => weekdays);

/** 1 to 12 for a month's name, or for three letters or more that begin only that month. Else 0. */
export function monthNamed(word: string): number {
  const named = MONTHS.get(word);
  if (named || !/^\p{L}{3}/u.test(word)) return named ?? 0;
  const begun = new Set(
    [...MONTHS].flatMap(([name, month]) => (name.startsWith(word) ? month : [])),
  );
  return begun.size === 1 ? [...begun][0] : 0;
}

export function isWeekdayName(word: string): boolean {
  return word.length > 1 && WEEKDAYS.some((day) => day.startsWith(word));
}
