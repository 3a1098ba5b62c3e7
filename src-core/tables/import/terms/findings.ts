import { countOf } from '../../../format/count-of.ts';
import type { ImportChoices } from './choices.ts';
import type { Target } from './targets.ts';

/** What the planner can do beside making a choice: give something, or have a column ignored. */
type Remedy = 'start' | 'rates' | 'missing' | 'ignore' | 'changeovers' | 'pool';

/** Something the planner must hear about a file. */
export interface Finding {
  message: string;
  /** The choice that settles or changes it. The CLI names its flag. */
  choice?: keyof ImportChoices | Remedy;
  target?: Target;
  /** The column that the choice would name, or that holds the bad cell. */
  column?: string;
  /** It only repeats a guess, which the preview's controls show anyway. */
  isGuess?: boolean;
}

export interface BadCell extends Finding {
  /** The row as the planner counts it. */
  row: number;
}

export interface Findings {
  /** About the whole file. Nothing is imported while there is one. */
  problems: Finding[];
  badCells: BadCell[];
  /** Guesses, defaults and whatever was left out. */
  notes: Finding[];
}

const QUOTED_LENGTH = 40;

export function quote(text: string): string {
  const line = text.slice(0, 2 * QUOTED_LENGTH).replace(/\p{Cc}+/gu, ' ');
  return `"${line.length > QUOTED_LENGTH ? `${line.slice(0, QUOTED_LENGTH)}…` : line}"`;
}

export function listSome(items: readonly (string | number)[], most: number): string {
  const listed = items.slice(0, most).join(', ');
  return items.length > most ? `${listed} and ${items.length - most} more` : listed;
}

export function count(amount: number, noun: string): string {
  return countOf(amount, noun, 'en');
}

export function noFindings(): Findings {
  return { problems: [], badCells: [], notes: [] };
}
