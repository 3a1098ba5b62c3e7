import { foldText } from './plain-text.ts';

const YES = new Set(['yes', 'y', 'true', 'x', '1', 'ja', 'wahr', 'tak', 'prawda']);
const NO = new Set(['', 'no', 'n', 'false', '0', 'nein', 'falsch', 'nie', 'falsz']);

export function readYesNo(text: string): boolean | null {
  const word = foldText(text);
  return YES.has(word) || (NO.has(word) ? false : null);
}
