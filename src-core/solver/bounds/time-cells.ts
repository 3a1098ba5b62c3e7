import type { Problem } from '../problem/problem.ts';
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
  const { start, release, due, minDuration, maxDuration, speedupCost, tardinessCost } = problem;
  const cellOf = (time: number): number => Math.floor(time / size);
  const speedupTo = (job: number, cells: number): number =>
    speedupCost[job] * Math.max(0, maxDuration[job] - (cells * size + size - 1));
  const { end, isCutShort } = findHorizon(problem);
  const horizon = cellOf(end - start);
  const lateCost = (job: number, earliestEnd: number): number =>
    tardinessCost[job] *
    Math.max(0, Math.max(earliestEnd, release[job] + minDuration[job]) - due[job]);
  const absentCost = (job: number): number =>
    Math.min(
      minDuration[job] < size ? speedupTo(job, 0) + lateCost(job, start) : Infinity,
      isCutShort ? lateCost(job, start + (horizon + 1) * size) : Infinity,
    );

  return {
    size,
    horizon,
    isCutShort,
    release: Int32Array.from(release, (time) => Math.min(horizon + 1, cellOf(time - start))),
    shortest: Int32Array.from(minDuration, (time) => Math.max(1, cellOf(time))),
    longest: Int32Array.from(maxDuration, cellOf),
    firstSpeedup: maxDuration.map((time, job) => speedupTo(job, cellOf(time) - 1)),
    absentCost: minDuration.map((_, job) => absentCost(job)),
    dueFrom: due.map((time) => (time - start - (size - 1)) / size),
    dueTo: due.map((time) => (time - start) / size),
    classes: classifyFamilies(problem, size),
  };
}

/** The earliness or tardiness of a job that ends in `cell`. */
export function endCost(problem: Problem, cells: TimeCells, job: number, cell: number): number {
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
