import type { Problem } from '../../../src-core/solver/problem/problem.ts';
import { defaultSettings } from '../../../src-core/model/run.ts';
import { solutionOf } from '../../../src-core/solver/methods/assess-order.ts';
import { isProven, pool } from '../../../src-core/solver/tasks/findings.ts';
import { Lane } from '../../../src-core/solver/methods/lane.ts';
import { firstFindings } from '../../../src-core/solver/methods/methods.ts';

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
