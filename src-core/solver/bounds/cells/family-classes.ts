import { isNever, type Problem } from '../../problem/problem.ts';

/** Each cell of the relaxation costs the square of this. */
const MOST_CLASSES = 12;
/** Each is priced in every cell of the horizon. */
const MOST_BRIDGES = 50;
/** Keeping a job in weakens the bound too, so it must save this share of the changeovers. */
const WORTH_A_BRIDGE = 0.25;
/** Times a short changeover. */
const OUTLIER = 100;

/** Changeovers between classes of families, never dearer or longer than the real ones. */
export interface FamilyClasses {
  count: number;
  initial: number;
  ofFamily: Int32Array;
  /** By class. The relaxation must not leave out a job of such a class. */
  isBridge: boolean[];
  /** Indexed by from × count + to. */
  time: Float64Array;
  cost: Float64Array;
}

export function countClasses(problem: Problem): number {
  return Math.min(MOST_CLASSES, usedFamilies(problem).length);
}

/**
 * The relaxation leaves jobs out, which must never make a changeover dearer or longer. So each is
 * lowered to the best way round through other classes. A few jobs that offer such short cuts, as
 * one with no family does, would lower them all: these are bridges, and are kept in instead.
 */
export function classifyFamilies(problem: Problem, cellSize: number): FamilyClasses {
  const used = usedFamilies(problem);
  const count = countClasses(problem);
  const ofFamily = new Int32Array(problem.familyCount);
  used.forEach((family, index) => (ofFamily[family] = index % count));

  const jobCounts = new Int32Array(count);
  const shortest = new Float64Array(count).fill(Infinity);
  problem.family.forEach((family, job) => {
    jobCounts[ofFamily[family]]++;
    shortest[ofFamily[family]] = Math.min(shortest[ofFamily[family]], problem.minDuration[job]);
  });

  const planned = [...new Set(problem.family)];
  const betweenClasses = (real: Float64Array): Float64Array => {
    const least = new Float64Array(count * count).fill(Infinity);
    for (const from of used) {
      for (const to of planned) {
        const pair = ofFamily[from] * count + ofFamily[to];
        const own = from * problem.familyCount + to;
        if (!isNever(problem, own)) least[pair] = Math.min(least[pair], real[own]);
      }
    }
    return least;
  };
  const lowered = (table: Float64Array, via: number, toll: number): Float64Array =>
    table.map((direct, pair) => {
      const to = pair % count;
      return Math.min(direct, table[pair - to + via] + toll + table[via * count + to]);
    });

  let time = betweenClasses(problem.changeoverTime);
  let cost = betweenClasses(problem.changeoverCost);
  const isBridge = Array.from({ length: count }, () => false);
  let bridges = 0;
  for (const via of [...jobCounts.keys()].sort((a, b) => jobCounts[a] - jobCounts[b])) {
    const [quicker, cheaper] = [lowered(time, via, shortest[via]), lowered(cost, via, 0)];
    const isShortCut = isFarBelow(quicker, time) || isFarBelow(cheaper, cost);
    // A job shorter than a cell is on no path, so it cannot be kept in.
    isBridge[via] =
      isShortCut && shortest[via] >= cellSize && bridges + jobCounts[via] <= MOST_BRIDGES;
    if (isBridge[via]) bridges += jobCounts[via];
    else [time, cost] = [quicker, cheaper];
  }
  return { count, initial: ofFamily[problem.initialFamily], ofFamily, isBridge, time, cost };
}

/** A changeover that is never made, or all but never, counts as twice the dearest of the others. */
function isFarBelow(lowered: Float64Array, table: Float64Array): boolean {
  const sorted = table.filter((value) => value > 0 && value < Infinity).sort();
  const cap = 2 * (sorted.findLast((value) => value <= OUTLIER * sorted[sorted.length >> 2]) ?? 0);
  const total = (values: Float64Array): number =>
    values.reduce((sum, value) => sum + Math.min(value, cap), 0);
  return total(lowered) < (1 - WORTH_A_BRIDGE) * total(table);
}

function usedFamilies(problem: Problem): number[] {
  return [...new Set([...problem.family, problem.initialFamily])];
}
