import { phraseBook } from './vocabulary.ts';

const undated = phraseBook(({ noDate }) => (noDate ? { noDate } : undefined));

/** How people and databases fill a cell for which there is no value. */
export function saysNothing(text: string): boolean {
  return /^(?:[-–—]+|null|none|nan|nat|n\/a|0{4}-00-00[ 0:]*|00[./]00[./]0000|0{8})$/i.test(text);
}

/** As `TBD` does. Not `ASAP`: a job with no due date comes last. */
export function saysNoDate(text: string): boolean {
  return /^\P{N}+$/u.test(text) && undated(text) !== undefined;
}
