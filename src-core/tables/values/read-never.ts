import { phraseBook } from './vocabulary.ts';

const lookUp = phraseBook(({ never }) => (never ? { never } : undefined));

/** Whether a changeover's cell says that the pair is not allowed. */
export function saysNever(text: string): boolean {
  return lookUp(text) !== undefined;
}
