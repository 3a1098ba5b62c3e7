import { LIMITS } from '../../../base/limits.ts';
import type { NamedColumn } from '../../languages/language.ts';
import { LANGUAGES } from '../../languages/languages.ts';
import { foldText } from '../../values/plain-text.ts';
import { DATE_ORDERS, type DateOrder } from '../../values/read-date.ts';
import { currencyIn } from '../../values/read-number.ts';
import { unitNamed, type TimeUnit } from '../../values/time-unit.ts';
import { ALL_TARGETS, hasTimeUnit, TARGETS, type Target } from './targets.ts';

export interface HeaderMeaning {
  target: Target;
  /** 0 for our own name of the column. The higher, the less sure. */
  rank: number;
}

const FILLERS = new Set('per in pro je na za w working optional required utc'.split(' '));
const PIECES = new Set('pc pcs piece pieces unit units ea stk stuck szt sztuk sztuke'.split(' '));
export const DATE_PATTERN = /^(?:dd|mm|yy|yyyy|tt|jj|jjjj|rr|rrrr|hh|ss)$/;

const MEANINGS = new Map<string, HeaderMeaning>(
  ALL_TARGETS.flatMap((target) =>
    LANGUAGES.flatMap(({ sureHeaders }) =>
      [TARGETS[target].column, ...(sureHeaders?.[target as NamedColumn] ?? [])].flatMap(
        (names, rank) =>
          names
            .split(',')
            .filter(Boolean)
            .map((name) => [headerWords(name).join(''), { target, rank }] as const),
      ),
    ),
  ),
);

export function headerWords(header: string): string[] {
  const spaced = header.slice(0, LIMITS.textLength).replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2');
  // Neither the `d` of `durée d'usinage` nor the `s` of `job's` is a unit.
  const folded = foldText(spaced).replace(/\bd['’](?=\p{L})|['’]s\b/gu, ' ');
  return folded.match(/[\p{L}\p{N}]+|[\p{Sc}%]/gu) ?? [];
}

/**
 * Recognises a known name followed by nothing but units. Any other word may change the meaning,
 * as in `Weight (kg)`, so such a header stays unrecognised.
 */
export function readHeader(header: string): HeaderMeaning | null {
  const words = headerWords(header);
  for (let length = words.length; length > 0; length--) {
    const meaning = MEANINGS.get(words.slice(0, length).join(''));
    if (!meaning) continue;
    const target = targetByUnits(meaning.target, words);
    if (words.slice(length).every((word) => suits(word, target))) return { ...meaning, target };
  }
  return null;
}

/** The unit of time that a header names, as in `Run time (min)` or `Penalty €/day`. */
export function unitInHeader(header: string): TimeUnit | undefined {
  const words = headerWords(header);
  // A leading `min` is the minimum, unless it is all there is or stands in `min/pc`.
  const isMinimum = words[0] === 'min' && words.length > 1 && !words.some((w) => PIECES.has(w));
  const isPaperName = words.join('') === 'pmin';
  if (isPaperName) return undefined;
  return words
    .slice(isMinimum ? 1 : 0)
    .map(unitNamed)
    .findLast(Boolean);
}

/** The order that a header spells out, as in `Due (MM/DD/YYYY)` or `Termin (TT.MM.JJ)`. */
export function dateOrderInHeader(header: string): DateOrder | undefined {
  const letters = headerWords(header)
    .filter((word) => DATE_PATTERN.test(word))
    .map((word) => word[0].replace('t', 'd').replace(/[jr]/, 'y'));
  return DATE_ORDERS.find((order) => order === letters.slice(0, 3).join(''));
}

/** `min/pc` makes a column the time for one piece, and `pcs/h` makes it a rate. */
function targetByUnits(target: Target, words: string[]): Target {
  if (!['maxDuration', 'quantity', 'rate'].includes(target)) return target;
  const piece = words.findIndex((word) => PIECES.has(word));
  const unit = words.findIndex((word) => unitNamed(word));
  if (target === 'maxDuration') return piece < 0 ? target : 'cycleTime';
  if (unit < 0) return target;
  return piece > unit ? 'cycleTime' : 'rate';
}

function suits(word: string, target: Target): boolean {
  if (FILLERS.has(word)) return true;
  if (unitNamed(word) || DATE_PATTERN.test(word)) return hasTimeUnit(target);
  if (PIECES.has(word)) return ['quantity', 'rate', 'cycleTime'].includes(target);
  return currencyIn(word) === word && target.endsWith('Cost');
}
