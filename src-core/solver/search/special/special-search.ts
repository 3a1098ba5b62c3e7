import type { Problem } from '../../problem/problem.ts';
import type { SearchContext } from '../../tasks/findings.ts';
import type { Task } from '../../tasks/task.ts';
import { searchLateness } from './iterated-dynasearch.ts';

/** A search that is far quicker on one classic special case, with its share of the work. */
export function specialSearch(context: SearchContext): { task: Task; share: number } | null {
  const { problem } = context;
  const applies = isRigid(problem) && problem.earlinessCost.every((rate) => rate === 0);
  return applies ? { task: searchLateness(context), share: 0.9 } : null;
}

/** Fixed durations, every job ready at once, and no locks or changeovers. */
function isRigid(problem: Problem): boolean {
  return (
    problem.familyCount === 1 &&
    problem.lockFrame.length === 0 &&
    problem.release.every(
      (release, job) =>
        release === problem.release[0] && problem.minDuration[job] === problem.maxDuration[job],
    )
  );
}
