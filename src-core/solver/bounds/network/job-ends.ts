import { isLocked, isNever, type Problem } from '../../problem/problem.ts';
import { convexEnds } from '../cells/job-windows.ts';
import { toCells, type TimeCells } from '../cells/time-cells.ts';
import type { Stretch } from './rows.ts';

/** Checking for short cuts takes the cube of this. */
const MOST_FAMILIES_TO_CAP = 120;

/** A problem on cells, with those in which each job may end. */
export interface JobEnds {
  cells: TimeCells;
  ends: readonly Stretch[];
  isCapped?: boolean;
}

export function allEnds(problem: Problem, cellSize: number): JobEnds {
  const cells = toCells(problem, cellSize);
  const { release, shortest, longest, horizon, dueTo } = cells;
  const ends = Array.from(release, (first, job): Stretch => {
    const last = isLocked(problem, job) ? Math.min(horizon, Math.floor(dueTo[job])) : horizon;
    return longest[job] > 0 ? [first + shortest[job], last] : [1, 0];
  });
  return { cells, ends };
}

/**
 * An easier problem, in which a job may be left out at the price of its cap. No best plan of it runs
 * a job where that costs more, so most cells go. Its bound is as good while no multiplier needs more.
 */
export function cappedEnds(problem: Problem, cellSize: number, caps: Float64Array): JobEnds {
  const { cells, ends } = allEnds(problem, cellSize);
  const absentCost = cells.absentCost.map((cost, job) => Math.min(cost, caps[job]));
  return {
    cells: { ...cells, absentCost },
    isCapped: true,
    ends: ends.map(([first, last], job) => {
      if (caps[job] === Infinity) return [first, last];
      const [from, to] = convexEnds(problem, cells, job, caps[job]);
      return [Math.max(first, from), Math.min(last, to)];
    }),
  };
}

/** By family: whether a changeover is cheaper or quicker by way of it. Such a job has no cap. */
export function findShortCuts(problem: Problem): boolean[] {
  const { familyCount: count, changeoverTime: time, changeoverCost: cost, family } = problem;
  const planned = [...new Set(family)];
  const setUps = [...planned, problem.initialFamily];
  return Array.from(
    { length: count },
    (_, via) =>
      planned.length > MOST_FAMILIES_TO_CAP ||
      setUps.some((from) =>
        planned.some((to) => {
          const [direct, there, back] = [from * count + to, from * count + via, via * count + to];
          if (isNever(problem, there) || isNever(problem, back)) return false;
          return cost[direct] > cost[there] + cost[back] || time[direct] > time[there] + time[back];
        }),
      ),
  );
}
