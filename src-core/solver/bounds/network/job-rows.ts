import { isLocked, isNever, type Problem } from '../../problem/problem.ts';
import { isOnePass } from '../../timing/pass-times.ts';
import { durationCost, type TimeCells } from '../cells/time-cells.ts';
import type { JobEnds } from './job-ends.ts';
import { PairRule } from './pair-rule.ts';
import { addArc, type Row, type Stretch } from './rows.ts';

/** The rows of one machine's paths. Each holds the least cost from a state onward. */
export interface JobRows {
  rows: Row[];
  /** By job: it has just ended. −1 where it is on no path. */
  ended: Int32Array;
  /** By family: the machine is set up for it, and any job may come next. −1 where it is never so. */
  free: Int32Array;
  /** The machine's first state. */
  root: number;
  /** It has no arcs, and is worth nothing in the cells where a path may end. */
  stop: number;
  stopFrom: number;
}

export interface ForwardRows extends JobRows {
  /** By family: its last job has just ended. −1 where `free` is. */
  leaving: Int32Array;
  /** By from × families + to. */
  changeovers: CellChangeover[];
}

interface CellChangeover {
  gap: number;
  cost: number;
}

/**
 * Lays out the paths that keep the pair rule and never stand idle for nothing. `isAlone` says that
 * this machine runs every job.
 */
export function layOutJobs(
  problem: Problem,
  { cells, ends }: JobEnds,
  isAlone: boolean,
): ForwardRows {
  const { horizon, shortest, longest, release } = cells;
  const { familyCount, earlinessCost } = problem;
  const rows: Row[] = [];
  const addRow = (window: Stretch, more: Pick<Row, 'mayWait' | 'due'> = {}): number =>
    rows.push({ window, arcs: [], ...more }) - 1;
  const link = addArc.bind(null, rows);

  const jobs = [...ends.keys()].filter((job) => ends[job][0] <= ends[job][1]);
  const members = Map.groupBy(jobs, (job) => problem.family[job]);
  const byFamily = (families: Iterable<number>, make: () => number): Int32Array => {
    const made = new Int32Array(familyCount).fill(-1);
    for (const family of families) made[family] = make();
    return made;
  };
  const setUps = new Set([...problem.family, problem.initialFamily]);
  const changeovers = changeoversOnCells(problem, cells);
  const isPacked = isAlone && runsWithoutGaps(problem, cells);
  const stopFrom = isPacked ? shortest.reduce((sum, length) => sum + length, 0) : 0;

  // In this order, an arc with no shift reads an earlier row.
  const stop = addRow([0, horizon]);
  const started = new Int32Array(problem.size).fill(-1);
  for (const job of jobs)
    if (longest[job] > shortest[job])
      started[job] = addRow([
        Math.max(release[job], ends[job][0] - longest[job]),
        ends[job][1] - shortest[job],
      ]);
  const ready = byFamily(members.keys(), () => addRow([0, horizon], { mayWait: !isPacked }));
  const idle = byFamily(members.keys(), () => addRow([0, horizon], { mayWait: true }));
  const leaving = byFamily(setUps, () => addRow([0, horizon]));
  const free = byFamily(setUps, () => addRow([0, horizon]));
  const ended = new Int32Array(problem.size).fill(-1);
  for (const job of jobs) {
    ended[job] = addRow(ends[job], {
      due: {
        earlyRate: earlinessCost[job] * cells.size,
        earlyUntil: earlinessCost[job] > 0 ? cells.dueFrom[job] : 0,
        lateRate: isLocked(problem, job) ? 0 : problem.tardinessCost[job] * cells.size,
        lateFrom: Math.min(horizon, cells.dueTo[job]),
      },
    });
  }
  const linkStart = (row: number, job: number, gap: number, cost: number, when?: Stretch): void =>
    started[job] < 0
      ? link(row, ended[job], gap + longest[job], cost, when)
      : link(row, started[job], gap, cost, when);

  for (const from of setUps) {
    link(leaving[from], stop, 0);
    link(free[from], leaving[from], 0);
    for (const to of members.keys()) {
      const { gap, cost } = changeovers[from * familyCount + to];
      if (cost < Infinity) link((to === from ? free : leaving)[from], ready[to], gap, cost);
    }
  }

  const rule = new PairRule(problem, cells);
  for (const [family, own] of members) {
    const { gap, cost } = changeovers[family * familyCount + family];
    for (const job of own) {
      for (let length = shortest[job]; started[job] >= 0 && length <= longest[job]; length++)
        link(started[job], ended[job], length, durationCost(problem, cells, job, length));
      linkStart(ready[family], job, 0, 0);
      // A job follows idle time only at its release, or where starting sooner would cost more.
      const lastEarly = earlinessCost[job] > 0 ? Math.ceil(cells.dueFrom[job]) - shortest[job] : 0;
      if (Math.max(release[job], lastEarly) > 0)
        linkStart(idle[family], job, 0, 0, [release[job], Math.max(release[job], lastEarly)]);
    }
    for (const job of own) {
      link(ended[job], leaving[family], 0);
      if (cost === Infinity) continue;
      // Nor does idle time follow a job that would gain by ending later.
      const onTime = earlinessCost[job] > 0 ? Math.floor(cells.dueFrom[job]) : 0;
      if (rows[idle[family]].arcs.length > 0)
        link(ended[job], idle[family], gap + 1, cost, [onTime, horizon]);
      for (const next of own) {
        if (next === job) continue;
        const first = Math.max(ends[job][0], ends[next][0] - gap - longest[next]);
        const last = Math.min(ends[job][1], ends[next][1] - gap - shortest[next]);
        if (first > last) continue;
        for (const when of rule.endsBefore(job, next, gap, [first, last]))
          linkStart(ended[job], next, gap, cost, when);
      }
    }
  }
  return {
    rows,
    ended,
    free,
    root: free[problem.initialFamily],
    stop,
    stopFrom,
    leaving,
    changeovers,
  };
}

/** Then the best plan fills the time from the start exactly, and so must a path. */
function runsWithoutGaps(problem: Problem, cells: TimeCells): boolean {
  return (
    cells.size === 1 &&
    cells.absentCost.every((cost) => cost === Infinity) &&
    problem.familyCount === 1 &&
    isOnePass(problem) &&
    cells.release.every((cell, job) => cell === 0 && cells.shortest[job] === cells.longest[job])
  );
}

/** A job shorter than a cell is on no path, so each changeover is lowered to the best way round through such jobs. */
function changeoversOnCells(problem: Problem, cells: TimeCells): CellChangeover[] {
  const { familyCount: count, changeoverTime, changeoverCost, minDuration } = problem;
  const table = Array.from(changeoverTime, (time, pair) =>
    isNever(problem, pair)
      ? { gap: Infinity, cost: Infinity }
      : { gap: Math.floor(time / cells.size), cost: changeoverCost[pair] },
  );
  for (const via of new Set(problem.family.filter((_, job) => minDuration[job] < cells.size))) {
    table.forEach((direct, pair) => {
      const to = pair % count;
      const [there, back] = [table[pair - to + via], table[via * count + to]];
      direct.gap = Math.min(direct.gap, there.gap + back.gap);
      direct.cost = Math.min(direct.cost, there.cost + back.cost);
    });
  }
  return table;
}
