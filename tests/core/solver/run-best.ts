import type { Problem } from '../../../src-core/model/problem.ts';
import { defaultSettings } from '../../../src-core/model/run.ts';
import { solutionOf } from '../../../src-core/search/assess-order.ts';
import { isProven, pool } from '../../../src-core/search/findings.ts';
import { Lane } from '../../../src-core/search/lane.ts';
import { firstFindings } from '../../../src-core/search/methods.ts';

/** `best` as the app runs it, with its lanes on this thread. */
export function runBest(problem: Problem, iterations: number, threads = 1, start: number[] = []) {
  const settings = { ...defaultSettings(threads), timeLimit: null, iterations };
  const first = firstFindings(problem, settings, start);
  const lanes = Array.from(
    { length: threads },
    (_, index) => new Lane(problem, { settings, index, first }, () => 0),
  );
  let best = first;
  for (let round = 0; round < iterations && !isProven(best); round++)
    best = pool(lanes.map((lane) => lane.runRound(best, 0, Infinity).findings));
  return solutionOf(problem, best, 'best', 0);
}
