import { offerBound, type Findings } from '../tasks/findings.ts';
import type { Task } from '../tasks/task.ts';
import type { Paths } from './cells/paths.ts';
import { roundBoundUp } from '../tasks/rounding.ts';

/** One cheapest path for each machine, all earning the same multipliers. Equal machines, given as one object, share a pass. */
export class MachinePaths {
  /** After `bound`: how often each job runs on all the paths together. */
  readonly runs: Int32Array;
  /** No multiplier may be higher. */
  readonly ceilings: Float64Array;
  private readonly copies: { relaxation: Paths; count: number }[];
  private readonly ownRuns: Int32Array;

  constructor(machines: readonly Paths[]) {
    const { size } = machines[0].problem;
    this.copies = Array.from(
      Map.groupBy(machines, (machine) => machine),
      ([relaxation, same]) => ({ relaxation, count: same.length }),
    );
    this.runs = new Int32Array(size);
    this.ownRuns = new Int32Array(size);
    this.ceilings = Float64Array.from(this.runs, (_, job) =>
      Math.min(...this.copies.map(({ relaxation }) => relaxation.cells.absentCost[job])),
    );
  }

  /** Returns the bound that these multipliers give, and offers it. */
  *bound(multipliers: Float64Array, best: Findings): Task<number> {
    const { runs, ownRuns } = this;
    let paths = 0;
    let error = 0;
    runs.fill(0);
    for (const { relaxation, count } of this.copies) {
      paths += count * (yield* relaxation.cheapestPath(multipliers));
      error += count * relaxation.roundingError(multipliers);
      relaxation.countRuns(ownRuns);
      for (let job = 0; job < runs.length; job++) runs[job] += count * ownRuns[job];
    }
    const bound = multipliers.reduce((sum, multiplier) => sum + multiplier, paths);
    offerBound(best, Math.min(best.cost, roundBoundUp(bound, error)));
    return bound;
  }
}
