import type { Language } from '../languages/language.ts';
import { LANGUAGES } from '../languages/languages.ts';
import { foldText } from './plain-text.ts';

type EntryOf<Entry> = (language: Language) => Entry | undefined;

/** One entry's phrases in all languages, folded. */
export function phrasesOf(entry: EntryOf<string>): string[] {
  return LANGUAGES.flatMap((language) => entry(language)?.split(',') ?? []).map(foldText);
}

/** One entry's words in all languages, folded. */
export function wordsOf(entry: EntryOf<string>): string[] {
  return LANGUAGES.flatMap((language) => entry(language)?.split(/\s+/) ?? []).map(foldText);
}

/** Looks up what a cell says, whatever its case, accents, spaces and punctuation. */
export function phraseBook<Meaning extends string>(
  entry: EntryOf<Partial<Record<Meaning, string>>>,
): (text: string) => Meaning | undefined {
  const lettersOf = (text: string): string => foldText(text).replace(/[\s\p{P}]/gu, '');
  const meanings = new Map<string, Meaning>();
  for (const language of LANGUAGES) {
    for (const [meaning, phrases] of Object.entries(entry(language) ?? {}) as [Meaning, string][]) {
      for (const phrase of phrases.split(',')) meanings.set(lettersOf(phrase), meaning);
    }
  }
  return (text) => meanings.get(lettersOf(text));
}
