import type { Problem } from '../../problem/problem.ts';
import { leastEndCost } from '../../timing/end-cost.ts';
import { classifyFamilies, type FamilyClasses } from './family-classes.ts';
import { findHorizon } from './horizon.ts';

/**
 * A problem on a grid of cells, each `size` time units long and counted from the problem's start.
 * Every schedule maps onto it at no more cost: a job ends in the cell of its true end, lasts its
 * true duration rounded down, and is charged the least that either could mean.
 */
export interface TimeCells {
  size: number;
  /** The last cell. Some optimal schedule ends by then, unless it is cut short: see `findHorizon`. */
  horizon: number;
  isCutShort: boolean;
  release: Int32Array;
  /** At least 1: a shorter run takes no cell, and is priced by `absentCost`. */
  shortest: Int32Array;
  longest: Int32Array;
  /** The cost of running one cell less than `longest`. Each further cell costs `speedupCost` × size. */
  firstSpeedup: Float64Array;
  /** The least a job costs if it takes no cell or ends past the horizon. Infinite where it can do neither. */
  absentCost: Float64Array;
  /** A job is early before the cell `dueFrom`, and late after `dueTo`. Both are fractions of cells. */
  dueFrom: Float64Array;
  dueTo: Float64Array;
  classes: FamilyClasses;
}

export function toCells(problem: Problem, size: number): TimeCells {
  const { start, release, due, minDuration, maxDuration, speedupCost } = problem;
  const cellOf = (time: number): number => Math.floor(time / size);
  const speedupTo = (job: number, cells: number): number =>
    speedupCost[job] * Math.max(0, maxDuration[job] - (cells * size + size - 1));
  const { end, isCutShort } = findHorizon(problem);
  const horizon = cellOf(end - start);
  const lateCost = (job: number, earliestEnd: number): number =>
    leastEndCost(problem, job, Math.max(earliestEnd, release[job] + minDuration[job]), Infinity);
  const absentCost = (job: number): number =>
    problem.barred[job]
      ? Infinity
      : Math.min(
          minDuration[job] < size ? speedupTo(job, 0) + lateCost(job, start) : Infinity,
          isCutShort ? lateCost(job, start + (horizon + 1) * size) : Infinity,
        );

  return {
    size,
    horizon,
    isCutShort,
    release: Int32Array.from(release, (time) => Math.min(horizon + 1, cellOf(time - start))),
    shortest: Int32Array.from(minDuration, (time) => Math.max(1, cellOf(time))),
    longest: Int32Array.from(maxDuration, (time, job) => (problem.barred[job] ? 0 : cellOf(time))),
    firstSpeedup: maxDuration.map((time, job) => speedupTo(job, cellOf(time) - 1)),
    absentCost: minDuration.map((_, job) => absentCost(job)),
    dueFrom: due.map((time) => (time - start - (size - 1)) / size),
    dueTo: due.map((time) => (time - start) / size),
    classes: classifyFamilies(problem, size),
  };
}

/** The least that a job pays for ending in `cell`. */
export function cellEndCost(problem: Problem, cells: TimeCells, job: number, cell: number): number {
  const first = problem.start + cell * cells.size;
  if (problem.rules) return leastEndCost(problem, job, first, first + cells.size - 1);
  if (cell > cells.dueTo[job])
    return problem.tardinessCost[job] * cells.size * (cell - cells.dueTo[job]);
  return problem.earlinessCost[job] * cells.size * Math.max(0, cells.dueFrom[job] - cell);
}

export function durationCost(
  problem: Problem,
  cells: TimeCells,
  job: number,
  duration: number,
): number {
  const saved = cells.longest[job] - duration;
  return saved === 0
    ? 0
    : cells.firstSpeedup[job] + problem.speedupCost[job] * cells.size * (saved - 1);
}

/** Under rules, each job's `cellEndCost` for this many cells, and infinite where it would have to pause. */
export function tabulateEndCosts(
  problem: Problem,
  cells: TimeCells,
  count: number,
): Float64Array[] {
  const { rules, start } = problem;
  const timeline = rules?.noPause.includes(1) ? rules.timeline : null;
  /** The most work without a pause that can end in each cell. */
  const unbroken = Float64Array.from({ length: timeline ? count : 0 }, (_, cell) => {
    const last = start + (cell + 1) * cells.size - 1;
    const pause = timeline?.pauseBefore(last - cells.size + 1) ?? -Infinity;
    return last - pause;
  });
  return Array.from({ length: rules ? problem.size : 0 }, (_, job) => {
    const table = new Float64Array(problem.barred[job] ? 0 : count);
    const needed = rules?.noPause[job] && timeline ? problem.minDuration[job] : -1;
    for (let cell = 0; cell < table.length; cell++)
      table[cell] =
        needed >= 0 && unbroken[cell] < needed ? Infinity : cellEndCost(problem, cells, job, cell);
    return table;
  });
}
