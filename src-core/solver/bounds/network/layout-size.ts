import type { Problem } from '../../problem/problem.ts';
import type { JobEnds } from './job-ends.ts';

export interface LayoutSize {
  arcs: number;
  /** Summed over all rows, and over all arcs: the cells in which they are in use. */
  rowCells: number;
  arcCells: number;
}

/** About how large `layOutJobs` comes out, in far less time than it takes. */
export function sizeOfLayout(problem: Problem, { cells, ends }: JobEnds): LayoutSize {
  const { horizon, shortest, longest } = cells;
  const jobs = [...ends.keys()].filter((job) => ends[job][0] <= ends[job][1]);
  const members = Map.groupBy(jobs, (job) => problem.family[job]);
  const setUps = members.size + 1;
  let arcs = setUps * setUps;
  let [rowCells, arcCells] = [4 * setUps * horizon, (arcs + jobs.length / 2) * horizon];
  for (const job of jobs) {
    const [span, speeds] = [ends[job][1] - ends[job][0] + 1, longest[job] - shortest[job]];
    arcs += 3 + speeds;
    rowCells += speeds > 0 ? 2 * span : span;
    arcCells += (2 + speeds) * span;
  }
  for (const own of members.values()) {
    const changes = own
      .flatMap((job) => [
        { cell: ends[job][0], by: 1 },
        { cell: ends[job][1] + 1, by: -1 },
      ])
      .sort((a, b) => a.cell - b.cell);
    let [open, since] = [0, 0];
    for (const { cell, by } of changes) {
      // Of two jobs, mostly only one may follow the other.
      arcCells += ((open * open) / 2) * (cell - since);
      if (by > 0) arcs += 1.5 * open;
      [open, since] = [open + by, cell];
    }
  }
  return { arcs, rowCells, arcCells };
}
