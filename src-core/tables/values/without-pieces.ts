import { foldText } from './plain-text.ts';
import { wordsOf } from './vocabulary.ts';

const PIECES = new Set(wordsOf(({ words }) => words.piece));

/** `120 pcs` is the quantity 120. */
export function withoutPieces(text: string): string {
  const [, amount, word] = /^(.*\d) ?(\p{L}+)\.?$/u.exec(text.slice(0, 100)) ?? [];
  return word && PIECES.has(foldText(word)) ? amount : text;
}
