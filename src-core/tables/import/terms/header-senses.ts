import type { Sense } from '../../languages/language.ts';
import { LANGUAGES } from '../../languages/languages.ts';
import { foldText } from '../../values/plain-text.ts';
import { currencyIn } from '../../values/read-number.ts';
import { DATE_PATTERN, headerWords } from './read-header.ts';

/** A `unit` is one of time below a day. A `pattern` is part of one such as `dd.mm.yy`. */
export type WordSense = Sense | 'unit' | 'days' | 'pattern';

export interface HeaderWord {
  text: string;
  /** Empty for a word that no language knows. */
  senses: readonly WordSense[];
}

const HAN = /\p{Script=Han}/u;
const LONGEST_WORD = 30;
const SHORTEST_INFLECTED = 7;
/** Other words of two letters would be found inside almost any word. */
const SHORT_PARTS: readonly WordSense[] = ['job', 'order', 'number', 'date', 'unit', 'piece'];

const SENSES = new Map<string, WordSense[]>();
for (const { words, units } of LANGUAGES) {
  const ofUnits = Object.entries(units ?? {}).map(([unit, list]) => [
    unit === 'days' ? unit : 'unit',
    list,
  ]);
  for (const [sense, list] of [...Object.entries(words), ...ofUnits] as [WordSense, string][]) {
    for (const word of foldText(list).split(' '))
      SENSES.set(word, [...(SENSES.get(word) ?? []), sense]);
  }
}

/** A header's words, also where they are run together as in `reqqty`, `Leverdatum` or `计划数`. */
export function readWords(header: string): HeaderWord[] {
  return headerWords(
    header.replace(/\b(set|change)[ _-](up|over)/gi, '$1$2').replace(/\bq\.(?=t[aà])/gi, 'q'),
  )
    .flatMap((word) => (HAN.test(word) ? splitHan(word) : (splitCompound(word) ?? word)))
    .map((text) => ({ text, senses: sensesOf(text) }));
}

export function hasSense(words: readonly HeaderWord[], sense: WordSense): boolean {
  return words.some(({ senses }) => senses.includes(sense));
}

function sensesOf(word: string): WordSense[] {
  if (DATE_PATTERN.test(word)) return ['pattern'];
  const known = [word, ...otherEndings(word)].map((form) => SENSES.get(form)).find(Boolean);
  // A unit must be known as it is written, or its column would not be converted.
  const senses = known?.filter(
    (sense) => SENSES.has(word) || (sense !== 'unit' && sense !== 'days'),
  );
  return senses ?? (currencyIn(word) === word ? ['cost'] : []);
}

/** A long word is known in its other number and gender too, as `planejadas` is by `planejado`. */
function otherEndings(word: string): string[] {
  if (word.length < SHORTEST_INFLECTED) return [];
  const stem = word.replace(/[aeioy]?s?$/, '');
  return ['', 'a', 'e', 'o', 'y'].map((ending) => stem + ending);
}

/** Null unless known words make up all of it. */
function splitCompound(word: string): string[] | null {
  if (word.length > LONGEST_WORD) return null;
  if (SENSES.has(word)) return [word];
  for (let length = word.length - 2; length >= 2; length--) {
    const head = word.slice(0, length);
    const rest = isPart(head) ? splitCompound(word.slice(length)) : null;
    if (rest?.every(isPart)) return [head, ...rest];
  }
  return null;
}

function isPart(word: string): boolean {
  const senses = SENSES.get(word) ?? [];
  return word.length > 2 ? senses.length > 0 : senses.some((sense) => SHORT_PARTS.includes(sense));
}

/** Chinese has no spaces, so the longest known word is taken at each place. */
function splitHan(text: string): string[] {
  const words: string[] = [];
  for (let rest = text; rest !== ''; rest = rest.slice(words.at(-1)?.length)) {
    const known = [4, 3, 2].map((length) => rest.slice(0, length)).find((head) => SENSES.has(head));
    words.push(/^[a-z\d]+/.exec(rest)?.[0] ?? known ?? rest[0]);
  }
  return words;
}
