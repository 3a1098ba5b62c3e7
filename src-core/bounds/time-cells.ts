import type { Problem } from '../model/problem.ts';
import { classifyFamilies, type FamilyClasses } from './family-classes.ts';

/**
 * A problem on a grid of cells, each `size` time units long and counted from the problem's start.
 * Every schedule maps onto it at no more cost: a job ends in the cell of its true end, lasts its
 * true duration rounded down, and is charged the least that either could mean.
 */
export interface TimeCells {
  size: number;
  /** Some optimal schedule ends in or before this cell. */
  horizon: number;
  release: Int32Array;
  /** At least 1: a shorter run takes no cell, and is priced by `instantCost`. */
  shortest: Int32Array;
  longest: Int32Array;
  /** The cost of running one cell less than `longest`. Each further cell costs `speedupCost` × size. */
  firstSpeedup: Float64Array;
  /** The least a job costs if it takes no cell, or Infinity where it must take one. */
  instantCost: Float64Array;
  /** A job is early before the cell `dueFrom`, and late after `dueTo`. Both are fractions of cells. */
  dueFrom: Float64Array;
  dueTo: Float64Array;
  classes: FamilyClasses;
}

/** In an optimal schedule that ends as early as it can, some job of the last block waits for nothing. */
export function latestEnd(problem: Problem): number {
  const longestChangeover = problem.changeoverTime.reduce((most, time) => Math.max(most, time));
  let lastWait = problem.start;
  let work = 0;
  for (let job = 0; job < problem.size; job++) {
    const wanted =
      problem.earlinessCost[job] > 0 ? problem.due[job] - problem.minDuration[job] : -Infinity;
    lastWait = Math.max(lastWait, problem.release[job], wanted);
    work += problem.maxDuration[job] + longestChangeover;
  }
  return lastWait + work;
}

export function toCells(problem: Problem, size: number): TimeCells {
  const { start, release, due, minDuration, maxDuration, speedupCost, tardinessCost } = problem;
  const cellOf = (time: number): number => Math.floor(time / size);
  const speedupTo = (job: number, cells: number): number =>
    speedupCost[job] * Math.max(0, maxDuration[job] - (cells * size + size - 1));
  const instantCost = (job: number): number =>
    speedupTo(job, 0) +
    tardinessCost[job] * Math.max(0, release[job] + minDuration[job] - due[job]);
  return {
    size,
    horizon: cellOf(latestEnd(problem) - start),
    release: Int32Array.from(release, (time) => cellOf(time - start)),
    shortest: Int32Array.from(minDuration, (time) => Math.max(1, cellOf(time))),
    longest: Int32Array.from(maxDuration, cellOf),
    firstSpeedup: maxDuration.map((time, job) => speedupTo(job, cellOf(time) - 1)),
    instantCost: minDuration.map((time, job) => (time < size ? instantCost(job) : Infinity)),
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
