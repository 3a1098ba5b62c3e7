import type { Solution } from './run.ts';

/** What runs of one input have proven. */
export type Bounds = Pick<Solution, 'lowerBound' | 'fewestLate'>;

export function highestBounds(proven: readonly Bounds[]): Required<Bounds> {
  return {
    lowerBound: Math.max(0, ...proven.map(({ lowerBound }) => lowerBound)),
    fewestLate: Math.max(0, ...proven.map(({ fewestLate = 0 }) => fewestLate)),
  };
}

/** Raises a solution's bounds to those known. They may come from a file, so one that it disproves is left out. */
export function withBounds(solution: Solution, known: Bounds): Solution {
  const { jobs, cost } = solution.schedule;
  const raised = (own: number, other: number, reached: number): number =>
    other <= reached ? Math.max(own, other) : own;
  const lowerBound = raised(solution.lowerBound, known.lowerBound, cost.total);
  const lateJobs = jobs.filter(({ timeLate }) => timeLate > 0).length;
  const fewestLate = raised(solution.fewestLate ?? lateJobs, known.fewestLate ?? 0, lateJobs);
  return {
    ...solution,
    lowerBound,
    ...(solution.fewestLate !== undefined && { fewestLate }),
    status: lowerBound === cost.total && fewestLate === lateJobs ? 'optimal' : solution.status,
  };
}
