import { FORBIDDEN, type Problem } from '../problem/problem.ts';
import { dueDateCost } from './best-times.ts';
import { BrokenLine, PIECE, valueOn } from './broken-line.ts';

/** Appends jobs to broken lines, as `appendJob` does to convex curves. It keeps its scratch lines between calls. */
export class LineBuilder {
  private readonly problem: Problem;
  private readonly starts = new BrokenLine();
  private readonly other = new BrokenLine();
  private ends = new BrokenLine();
  private spare = new BrokenLine();

  constructor(problem: Problem) {
    this.problem = problem;
  }

  /**
   * Writes to `target` the line of `job` run after `ready`, which includes the job's changeover.
   * Times at which that costs `limit` or more are left out.
   */
  append(ready: BrokenLine, job: number, target: BrokenLine, limit = FORBIDDEN): BrokenLine {
    if (ready.used === 0) return target.clear();
    this.runAtBestSpeed(this.starts.copy(ready, 0, 0, this.problem.release[job]), job);
    return this.addEndCost(this.ends, job, target, limit);
  }

  /** Leaves in `ends` the least cost by each end: at normal speed, at full speed, or from a corner of `starts`. */
  private runAtBestSpeed(starts: BrokenLine, job: number): void {
    const { minDuration, maxDuration, speedupCost } = this.problem;
    const [shortest, longest, rate] = [minDuration[job], maxDuration[job], speedupCost[job]];
    this.ends.copy(starts, rate === 0 ? shortest : longest);
    if (rate === 0 || shortest === longest) return;
    this.lowerTo(this.other.copy(starts, shortest, rate * (longest - shortest)));

    const { pieces } = starts;
    const slowDownFrom = (start: number, value: number): void => {
      this.other.clear(start + shortest).push(start + longest, value, -rate);
      this.other.push(Infinity, value, 0);
      this.lowerTo(this.other);
    };
    // A corner is where waiting any longer saves less than slowing down does.
    if (pieces[2] > -rate) slowDownFrom(starts.start, valueOn(pieces, 0, starts.start));
    for (let i = PIECE; i < starts.used; i += PIECE) {
      if (pieces[i + 2] <= -rate && pieces[i] > pieces[i - PIECE] + 1) {
        if (
          pieces[i - 1] <= -rate &&
          pieces[i - 2] - valueOn(pieces, i, pieces[i - PIECE] + 1) < rate
        )
          slowDownFrom(pieces[i - PIECE], pieces[i - 2]);
        continue;
      }
      const first = pieces[i - PIECE] + 1;
      const value = valueOn(pieces, i, first);
      if (pieces[i - 2] - value >= rate) slowDownFrom(first, value);
      else if (pieces[i - 1] <= -rate) slowDownFrom(first - 1, pieces[i - 2]);
    }
  }

  private lowerTo(line: BrokenLine): void {
    [this.ends, this.spare] = [this.spare.takeLower(this.ends, line), this.ends];
  }

  /** Adds the cost of each end, and keeps the least so far, since the next job may wait. */
  private addEndCost(ends: BrokenLine, job: number, target: BrokenLine, limit: number): BrokenLine {
    const { problem } = this;
    const { pieces } = ends;
    const due = problem.due[job];
    let least = limit;
    let written = -Infinity;
    target.clear();

    for (let i = 0, from = ends.start, isLate = from > due; i < ends.used;) {
      const last = isLate || pieces[i] < due ? pieces[i] : due;
      const slope =
        pieces[i + 2] + (isLate ? problem.tardinessCost[job] : -problem.earlinessCost[job]);
      const cheapest = slope < 0 ? last : from;
      const endCost = dueDateCost(problem, job, cheapest);
      const value = valueOn(pieces, i, cheapest) + endCost;
      if (value < least) {
        const first =
          slope < 0 ? Math.max(from, last - Math.ceil((value - least) / slope) + 1) : from;
        if (target.used === 0) target.start = first;
        else if (first - 1 > written) target.push(first - 1, least, 0);
        target.push(cheapest, value, slope < 0 ? slope : 0);
        written = cheapest;
        least = value;
      } else if (isLate && endCost + ends.least >= least) {
        break;
      }
      if (last === pieces[i]) i += PIECE;
      isLate ||= last === due;
      from = last + 1;
    }
    if (target.used > 0) target.push(Infinity, least, 0);
    return target;
  }
}
