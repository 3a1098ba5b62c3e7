import { foldText } from '../../values/plain-text.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { readHeader } from '../terms/read-header.ts';
import type { Target } from '../terms/targets.ts';
import type { HeaderScore } from './find-table.ts';

const ESSENTIALS: readonly Target[] = ['due', 'maxDuration', 'baseDuration'];

/** Counts the known names in a line. Those that the planner mapped by hand count too. */
export function jobHeaderScore(choices: ImportChoices): HeaderScore {
  const named = new Set(Object.values(choices.columns ?? {}).map((name) => foldText(name ?? '')));
  return (names) => {
    const targets = new Set(names.flatMap((name) => readHeader(name)?.target ?? []));
    const byHand = names.filter((name) => named.has(foldText(name))).length;
    return targets.size + 2 * (byHand + ESSENTIALS.filter((each) => targets.has(each)).length);
  };
}
