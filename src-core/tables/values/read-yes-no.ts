import { foldText } from './plain-text.ts';
import { phrasesOf } from './vocabulary.ts';

const YES = new Set(['1', ...phrasesOf(({ yes }) => yes)]);
const NO = new Set(['', '0', ...phrasesOf(({ no }) => no)]);

export function readYesNo(text: string): boolean | null {
  const word = foldText(text);
  return YES.has(word) || (NO.has(word) ? false : null);
}
