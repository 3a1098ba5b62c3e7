import { FORBIDDEN, type Problem } from '../problem/problem.ts';
import type { Timeline } from '../problem/timeline.ts';
import { BrokenLine, PIECE, timeAfter, valueOn } from './broken-line.ts';
import { endCost, EndCostPiece, lastGoodEnd, leastEndCost } from './end-cost.ts';
import { earliestStart } from './pass-times.ts';

const FORWARDS = 1;
const BACKWARDS = -1;

/**
 * Adds jobs to broken lines, as `appendJob` and `prependJob` do to convex curves, under any rules.
 * It keeps its scratch lines between calls.
 */
export class LineBuilder {
  private readonly problem: Problem;
  private readonly piece = new EndCostPiece();
  private readonly starts = new BrokenLine();
  private readonly other = new BrokenLine();
  private readonly part = new BrokenLine();
  private ends = new BrokenLine();
  private spare = new BrokenLine();

  constructor(problem: Problem) {
    this.problem = problem;
  }

  /**
   * Writes to `target` the line of `job` run after `ready`, which includes the job's changeover.
   * Times at which that costs `limit` or more are left out, and so may be ends after `latest`.
   */
  append(
    ready: BrokenLine,
    job: number,
    target: BrokenLine,
    limit = FORBIDDEN,
    latest = Infinity,
  ): BrokenLine {
    if (ready.used === 0) return target.clear();
    const { problem, part } = this;
    const timeline = this.pausesFor(job);
    if (!timeline) {
      const ends = this.runAtBestSpeed(ready, job, problem.release[job]);
      return this.addEndCost(ends, job, FORWARDS, Infinity, target, limit);
    }

    // Each unbroken stretch of work is a choice of its own.
    target.clear();
    const settled = Math.max(
      problem.earlinessCost[job] > 0 ? problem.due[job] + timeline.grace : -Infinity,
      ready.used > PIECE ? ready.pieces[ready.used - 2 * PIECE] : -Infinity,
    );
    for (let from = ready.start; ;) {
      from = earliestStart(problem, job, from, problem.minDuration[job]);
      const isBreach = from > (problem.rules?.latestEnd[job] ?? Infinity);
      const pause = isBreach
        ? Infinity
        : timeline.pauseAfter(from, Math.max(from, settled) + problem.maxDuration[job] + 2);
      const ends = this.runAtBestSpeed(ready, job, from);
      this.lower(target, this.addEndCost(ends, job, FORWARDS, pause + timeline.grace, part, limit));
      if (pause >= latest) return target;
      const later = ready.least + this.leastCostAfter(job, pause, timeline);
      if (later >= Math.min(limit, target.least) * (1 - 4 * Number.EPSILON)) return target;
      from = pause;
    }
  }

  /**
   * The same for the last jobs of an order. Their line runs backwards: at −t it is their least cost
   * if they start no sooner than t. `next` includes the changeover after the job. Starts before
   * `earliest` may be left out.
   */
  prepend(next: BrokenLine, job: number, target: BrokenLine, earliest: number): BrokenLine {
    const { problem, part } = this;
    const release = problem.release[job];
    const timeline = this.pausesFor(job);
    target.clear();
    for (let end = -next.start; end >= release + problem.minDuration[job];) {
      const first = Math.max(release, timeline?.pauseBefore(end) ?? release);
      const after = timeline ? this.other.copy(next, 0, 0, -end) : next;
      this.addEndCost(after, job, BACKWARDS, -first - problem.minDuration[job], part, FORBIDDEN);
      if (part.used > 0) {
        const starts = this.runAtBestSpeed(part, job, -Infinity);
        if (starts.start <= -first) this.lower(target, starts.flattenAfter(-first));
      }
      if (!timeline || first === release || (first <= earliest && target.used > 0)) break;
      end = first + timeline.grace;
    }
    return target.flattenAfter(-earliest);
  }

  private pausesFor(job: number): Timeline | null {
    const { rules } = this.problem;
    return rules?.noPause[job] === 1 ? rules.timeline : null;
  }

  /** No run of a job that cannot pause costs less, if it starts at `time` or later. */
  private leastCostAfter(job: number, time: number, timeline: Timeline): number {
    const { problem } = this;
    const tooLong = Math.max(0, problem.maxDuration[job] - timeline.longestStretchAfter(time) + 1);
    // On a rounded grid a stretch may be a step shorter than it should be, every week.
    const saved = tooLong > 0 && !problem.timeScale.exact ? tooLong + 2 : tooLong;
    return (
      problem.speedupCost[job] * saved +
      leastEndCost(problem, job, time + problem.minDuration[job], Infinity)
    );
  }

  private lower(target: BrokenLine, line: BrokenLine): void {
    target.copy(target.used === 0 ? line : this.spare.takeLower(target, line));
  }

  /** The least cost by each end, for a start from `from`: at normal speed, at full speed, or from a corner of `ready`. */
  private runAtBestSpeed(ready: BrokenLine, job: number, from: number): BrokenLine {
    const { minDuration, maxDuration, speedupCost } = this.problem;
    const [shortest, longest, rate] = [minDuration[job], maxDuration[job], speedupCost[job]];
    if (rate === 0 || shortest === longest)
      return this.ends.copy(ready, shortest, 0, from + shortest);
    const starts = this.starts.copy(ready, 0, 0, from);
    this.ends.copy(starts, longest);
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
    return this.ends;
  }

  private lowerTo(line: BrokenLine): void {
    [this.ends, this.spare] = [this.spare.takeLower(this.ends, line), this.ends];
  }

  /** Adds the cost of each end up to `until`, and keeps the least so far, since the machine may wait. */
  private addEndCost(
    ends: BrokenLine,
    job: number,
    direction: number,
    until: number,
    target: BrokenLine,
    limit: number,
  ): BrokenLine {
    const { problem, piece } = this;
    const { pieces } = ends;
    const risesAfter = direction * lastGoodEnd(problem, job);
    let least = limit;
    let written = -Infinity;
    target.clear();

    for (let i = 0, from = ends.start; i < ends.used && from <= until;) {
      piece.locate(problem, job, direction * from);
      const last = Math.min(pieces[i], direction === FORWARDS ? piece.last : -piece.first, until);
      const slope = pieces[i + 2] + direction * piece.slope;
      const cheapest = slope < 0 ? last : from;
      const own = endCost(problem, job, direction * cheapest);
      const value = valueOn(pieces, i, cheapest) + own;
      if (value < least) {
        const first =
          slope < 0 ? Math.max(from, last - Math.ceil((value - least) / slope) + 1) : from;
        if (target.used === 0) target.start = first;
        else if (first - 1 > written) target.push(first - 1, least, 0);
        target.push(cheapest, value, slope < 0 ? slope : 0);
        written = cheapest;
        least = value;
      } else if (from > risesAfter && own + ends.least >= least) {
        break;
      }
      if (last === pieces[i]) i += PIECE;
      from = timeAfter(last);
    }
    if (target.used > 0) target.push(Infinity, least, 0);
    return target;
  }
}
