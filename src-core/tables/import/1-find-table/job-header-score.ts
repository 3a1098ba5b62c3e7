import { foldText } from '../../values/plain-text.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { guessHeader } from '../terms/guess-header.ts';
import { readHeader } from '../terms/read-header.ts';
import { isOptional, type Target } from '../terms/targets.ts';
import { COMPLETE_HEADER, type HeaderScore } from './find-table.ts';
import { readOwnDurationHeader } from '../terms/own-duration-header.ts';

const ESSENTIALS: readonly Target[] = ['due', 'maxDuration', 'baseDuration'];

/** More than all likely names together can score. */
const BEYOND_DOUBT = 100;

/** Counts the known names in a line. Those that the planner mapped by hand count too. */
export function jobHeaderScore(choices: ImportChoices): HeaderScore {
  const named = new Set(Object.values(choices.columns ?? {}).map((name) => foldText(name ?? '')));
  return (names) => {
    const byHand = names.filter((name) => named.has(foldText(name))).length;
    const score = (targets: Set<Target>): number =>
      targets.size + 2 * (byHand + ESSENTIALS.filter((each) => targets.has(each)).length);
    const sure = new Set(
      names
        .flatMap(
          (name) => readHeader(name)?.target ?? (readOwnDurationHeader(name) ? 'maxDuration' : []),
        )
        .filter((target) => !isOptional(target)),
    );
    if (score(sure) >= COMPLETE_HEADER) return BEYOND_DOUBT + score(sure);
    // One likely word alone may as well be a title, or a cell such as `Ready`.
    const likely = new Set(
      names.flatMap((name) => (/\d\d/.test(name) ? [] : (guessHeader(name).at(0)?.target ?? []))),
    );
    return score(likely.size > 1 ? new Set([...sure, ...likely]) : sure);
  };
}
