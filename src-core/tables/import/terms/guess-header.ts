import type { NamedColumn } from '../../languages/language.ts';
import { statusNamed } from '../../values/read-status.ts';
import type { TimeUnit } from '../../values/time-unit.ts';
import { phrasesOf } from '../../values/vocabulary.ts';
import { HEADER_RULES, type HeaderRule } from './header-rules.ts';
import { readWords, type HeaderWord, type WordSense } from './header-senses.ts';
import { headerWords, readHeader, unitInHeader } from './read-header.ts';
import { ALL_TARGETS, STATUS_FIELDS, type Target } from './targets.ts';

export interface HeaderGuess {
  target: Target;
  /** The lower, the better the header fits. Only ranks for one target compare. */
  rank: number;
  isDoubtful: boolean;
}

const RANKS = { phrase: 10, rule: 100, withUnknownWord: 10_000 };
const LONGEST_HEADER = 60;
const ANYWHERE: readonly WordSense[] = ['filler', 'from', 'to'];
const AFTER_A_PHRASE: readonly WordSense[] = [
  ...ANYWHERE,
  'unit',
  'days',
  'weeks',
  'workdays',
  'pattern',
  'cost',
];

const PHRASES = Map.groupBy(
  ALL_TARGETS.flatMap((target) =>
    phrasesOf(({ headers }) => headers[target as NamedColumn]).map((phrase) => ({
      target,
      key: headerWords(phrase).join(''),
    })),
  ),
  ({ key }) => key,
);

/** All that a header could mean. The cells decide: see `guessColumns`. */
export function guessHeader(header: string): HeaderGuess[] {
  if (header.length > LONGEST_HEADER) return [];
  const words = readWords(header);
  const sure = readHeader(header);
  const status = statusNamed(header);
  const named = [
    ...targetsByPhrase(words),
    ...(status && status !== 'open' ? [STATUS_FIELDS[status]] : []),
  ];
  return [
    ...(sure ? [{ ...sure, isDoubtful: false }] : []),
    ...named.map((target) => ({ target, rank: RANKS.phrase, isDoubtful: false })),
    ...HEADER_RULES.flatMap((rule, at) => applyRule(rule, words, RANKS.rule * (at + 1)) ?? []),
  ];
}

/** The unit of time that a header names, also inside a word such as `runmins`. */
export function unitInWords(header: string): TimeUnit | undefined {
  return unitInHeader(
    readWords(header)
      .map(({ text }) => text)
      .join(' '),
  );
}

function targetsByPhrase(words: readonly HeaderWord[]): Target[] {
  for (let length = words.length; length > 0; length--) {
    const found = PHRASES.get(
      words
        .slice(0, length)
        .map(({ text }) => text)
        .join(''),
    );
    if (found) return found.map(({ target }) => target);
    if (!speaksOf(words[length - 1], AFTER_A_PHRASE)) break;
  }
  return [];
}

function applyRule(
  rule: HeaderRule,
  words: readonly HeaderWord[],
  rank: number,
): HeaderGuess | null {
  const unknown = words.filter(({ senses }) => senses.length === 0);
  if (unknown.length > (rule.isStrong ? 1 : 0)) return null;
  const at = rule.needs.findIndex((needed) => {
    const places = needed.map((sense) => words.findIndex(({ senses }) => senses.includes(sense)));
    if (places.includes(-1) || (rule.isOrdered && places[0] >= places[1])) return false;
    const allowed = [...needed, ...rule.allows, ...ANYWHERE];
    return words.every((word) => unknown.includes(word) || speaksOf(word, allowed));
  });
  if (at < 0) return null;
  // Of two headers that fit one rule, the shorter has less that could change its meaning.
  const length = Math.min(words.length, 9);
  return {
    target: rule.target,
    rank: rank + 10 * at + length + unknown.length * RANKS.withUnknownWord,
    isDoubtful: rule.isDoubtful ?? false,
  };
}

function speaksOf({ senses }: HeaderWord, wanted: readonly WordSense[]): boolean {
  return senses.some((sense) => wanted.includes(sense));
}
