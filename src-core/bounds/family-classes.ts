import type { Problem } from '../model/problem.ts';

/** Each cell of the relaxation costs the square of this. */
const MOST_CLASSES = 12;

/** Changeovers between classes of families, never dearer or longer than the real ones. */
export interface FamilyClasses {
  count: number;
  initial: number;
  ofFamily: Int32Array;
  /** Indexed by from × count + to. */
  time: Float64Array;
  cost: Float64Array;
}

/**
 * The relaxation may leave jobs out, which must never make a changeover dearer. Real changeovers
 * give no such promise, so each is replaced by the cheapest and the quickest chain of them.
 */
export function classifyFamilies(problem: Problem): FamilyClasses {
  const used = [...new Set([...problem.family, problem.initialFamily])];
  const count = Math.min(MOST_CLASSES, used.length);
  const ofFamily = new Int32Array(problem.familyCount);
  used.forEach((family, index) => (ofFamily[family] = index % count));
  const planned = [...new Set(problem.family)];

  const relax = (real: Float64Array): Float64Array => {
    const least = new Float64Array(count * count).fill(Infinity);
    for (const from of used) {
      for (const to of planned) {
        const pair = ofFamily[from] * count + ofFamily[to];
        least[pair] = Math.min(least[pair], real[from * problem.familyCount + to]);
      }
    }
    for (let via = 0; via < count; via++) {
      for (let pair = 0; pair < least.length; pair++) {
        const to = pair % count;
        least[pair] = Math.min(least[pair], least[pair - to + via] + least[via * count + to]);
      }
    }
    return least;
  };
  return {
    count,
    initial: ofFamily[problem.initialFamily],
    ofFamily,
    time: relax(problem.changeoverTime),
    cost: relax(problem.changeoverCost),
  };
}
