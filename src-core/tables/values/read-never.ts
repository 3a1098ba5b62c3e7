import { foldText } from './plain-text.ts';

/**
 * By language, and folded: see `foldText`. Left out are `x`, `no`, `nie`, `n/a` and the dash, which
 * as often say that no changeover is needed.
 */
const NEVER_WORDS = {
  symbols: '∞, inf',
  en: `never, forbidden, prohibited, banned, blocked, impossible, not possible, not allowed,
       not permitted, disallowed, infeasible, infinite, infinity`,
  de: `niemals, verboten, gesperrt, unmoglich, unmoeglich, nicht moglich, nicht moeglich,
       nicht erlaubt, unzulassig, unzulaessig, nicht zulassig, nicht zulaessig, unendlich`,
  pl: `nigdy, zakaz, zakazane, zabronione, niedozwolone, niemozliwe, nie wolno`,
};

const lettersOf = (text: string): string => foldText(text).replace(/[\s_.!-]/g, '');
const KNOWN = new Set(Object.values(NEVER_WORDS).flatMap((list) => list.split(',').map(lettersOf)));

/** Whether a changeover's cell says that the pair is not allowed. */
export function saysNever(text: string): boolean {
  return KNOWN.has(lettersOf(text));
}
