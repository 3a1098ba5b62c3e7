import type { PriorityWord } from '../languages/language.ts';
import { readNumberWithEitherMark } from './read-number.ts';
import { readYesNo } from './read-yes-no.ts';
import { phraseBook } from './vocabulary.ts';

const priorityNamed = phraseBook(({ priorities }) => priorities);
const BY_MARKS: readonly PriorityWord[] = ['high', 'urgent', 'critical'];

/** A word, also beside a number as in `1 - High`; up to three marks, as in `!!`; or a yes or no. */
export function readPriorityWord(text: string): PriorityWord | undefined {
  const marks = countMarks(text);
  if (marks !== null) return marks === 0 ? 'normal' : BY_MARKS.at(marks - 1);
  if (!/\p{L}/u.test(text)) return undefined;
  const word = priorityNamed(text.replace(/^p?\d+\W*|\(\d+\)$|\s+priority$/gi, ''));
  const isUrgent = word ? null : readYesNo(text);
  return isUrgent === null ? word : isUrgent ? 'urgent' : 'normal';
}

/** A plain number, of which either end may be the urgent one. */
export function readRank(text: string): number | null {
  return readNumberWithEitherMark(text);
}

/** Marks whose direction is customary: `A` and `P1` come first, and so do more stars. */
export function readUrgency(text: string): number | null {
  const marks = countMarks(text);
  if (marks !== null) return marks;
  if (/^[a-f]$/i.test(text)) return -text.toUpperCase().charCodeAt(0);
  const rank = /^p(?:rio)?[ -]?(\d+)$/i.exec(text)?.[1];
  return rank === undefined ? null : -Number(rank);
}

/** The hollow stars of `★★☆` only fill the scale. */
function countMarks(text: string): number | null {
  const marks = /^([!*+★⭐❗！]*)☆*$/.exec(text.replace(/\s|\ufe0f/g, ''));
  return marks?.[0] ? marks[1].length : null;
}
