import type { Problem } from '../../problem/problem.ts';
import type { TimeCells } from '../cells/time-cells.ts';
import { twinsBefore } from '../cells/twins.ts';
import type { Stretch } from './rows.ts';

/**
 * Two jobs of one family need never run in a row where they cost less the other way round (Tanaka,
 * Fujikuma and Araki, 2009). Ties go by one fixed ranking, so some best plan on the cells keeps the
 * rule everywhere: the one with the fewest pairs out of rank.
 */
export class PairRule {
  private readonly problem: Problem;
  private readonly cells: TimeCells;
  /** By job: the first of its twins. */
  private readonly eldest: Int32Array;

  constructor(problem: Problem, cells: TimeCells) {
    this.problem = problem;
    this.cells = cells;
    this.eldest = twinsBefore(problem);
    this.eldest.forEach((twin, job, eldest) => (eldest[job] = twin < 0 ? job : eldest[twin]));
  }

  /** Among the ends of `job` in `range`, those after which `next` may start, `gap` cells later. */
  endsBefore(job: number, next: number, gap: number, [first, last]: Stretch): Stretch[] {
    const { problem, cells } = this;
    const { shortest, longest } = cells;
    const isInRank = this.compare(job, next) < 0;
    if (this.eldest[job] === this.eldest[next]) return isInRank ? [[first, last]] : [];

    // Whatever their durations, a swap costs `job` at most the first and saves `next` at least the second.
    const loss = (end: number): number =>
      Math.max(
        this.rise(job, end, end + gap + shortest[next]),
        this.rise(job, end, end + gap + longest[next]),
      );
    const gain = (end: number): number => {
      const own = end + gap + shortest[next];
      return Math.min(
        this.rise(next, own - gap - shortest[job], own),
        this.rise(next, own - gap - longest[job], own),
      );
    };
    const swapPays = (lost: number, gained: number): boolean => {
      const size = Math.abs(lost) + Math.abs(gained);
      const doubt = size < 2 ** 50 ? 0 : 1e-12 * size;
      return isInRank ? lost + doubt < gained : lost + doubt <= gained;
    };

    const found: Stretch[] = [];
    const allow = (from: number, to: number): void => {
      const before = found.at(-1);
      if (before?.[1] === from - 1) before[1] = to;
      else if (from <= to) found.push([from, to]);
    };
    // Costs are convex, so both only rise with time, and their values at its ends may settle a stretch.
    const sift = (from: number, to: number): void => {
      if (from > to || swapPays(loss(to), gain(from))) return;
      if (from === to || !swapPays(loss(from), gain(to))) return allow(from, to);
      sift(from, (from + to) >> 1);
      sift(((from + to) >> 1) + 1, to);
    };
    const isSwappable = problem.release[next] <= problem.release[job];
    const swappableFrom = isSwappable ? first : cells.release[next] + longest[job];
    allow(first, Math.min(last, swappableFrom - 1));
    sift(Math.max(first, swappableFrom), last);
    return found;
  }

  private compare(a: number, b: number): number {
    const { due, maxDuration, tardinessCost, release } = this.problem;
    return (
      due[a] - due[b] ||
      tardinessCost[b] * maxDuration[a] - tardinessCost[a] * maxDuration[b] ||
      release[a] - release[b] ||
      a - b
    );
  }

  /** What a job's cost rises by from one cell to a later one. In whole time units, so that ties are exact. */
  private rise(job: number, from: number, to: number): number {
    const { due, start, tardinessCost, earlinessCost } = this.problem;
    const { size } = this.cells;
    const lateFrom = due[job] - start;
    const earlyUntil = lateFrom - (size - 1);
    return (
      tardinessCost[job] * Math.max(0, to * size - Math.max(from * size, lateFrom)) -
      earlinessCost[job] * Math.max(0, Math.min(to * size, earlyUntil) - from * size)
    );
  }
}
