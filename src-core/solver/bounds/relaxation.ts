import { isLocked, type Problem } from '../problem/problem.ts';
import type { Task } from '../tasks/task.ts';
import type { FamilyClasses } from './cells/family-classes.ts';
import { findWindows, type JobWindows } from './cells/job-windows.ts';
import { NO_JOB, PathLabels } from './cells/path-labels.ts';
import type { KeepTables, Paths } from './cells/paths.ts';
import {
  cellEndCost,
  durationCost,
  tabulateEndCosts,
  toCells,
  type TimeCells,
} from './cells/time-cells.ts';

const WORK_PER_STATE = 25;
const WORK_PER_SLOT = 20;
const WORK_BETWEEN_PAUSES = 3e6;

/** About what one `solve` takes. */
export function passWork({ states, horizon }: JobWindows, classes: number): number {
  return WORK_PER_STATE * states + cellWork(classes) * horizon;
}

function cellWork(classes: number): number {
  return WORK_PER_SLOT * (classes + (classes * classes) / 2);
}

/**
 * Paths with no job twice in a row, found backwards, cell by cell (Abdul-Razaq and Potts, 1988), here
 * with durations to choose as well. They take any rules, and a pass grows only with the jobs' windows.
 */
export class Relaxation implements Paths {
  readonly problem: Problem;
  readonly cells: TimeCells;
  readonly work: number;
  readonly classes: FamilyClasses;
  /** By class × `stride` + cell: the cheapest paths once a job of that class has ended in that cell. */
  private readonly onward: PathLabels;
  private readonly stride: number;
  /** Likewise, once the machine is set up for that class. The same as `onward` without changeovers. */
  private readonly ready: PathLabels;
  private readonly changeoverCells: Float64Array;
  /** By job, then by cell. Empty without rules, where a formula is quicker. */
  private readonly endCosts: Float64Array[];
  /** Jobs wait in a list for the cell at which their next starts can be priced. */
  private readonly firstWaiting: Int32Array;
  private readonly nextWaiting: Int32Array;
  /** Each job's sliding minimum over its shorter durations (van Herk, 1992). */
  private readonly slides: Float64Array;
  private readonly slideOffset: Int32Array;
  private readonly slidePhase: Int32Array;
  private readonly slideLeast: Float64Array;

  constructor(problem: Problem, cellSize: number, work = 0) {
    this.problem = problem;
    this.work = work;
    this.cells = toCells(problem, cellSize);
    this.classes = this.cells.classes;
    const { horizon, longest, shortest } = this.cells;
    this.stride = horizon + longest.reduce((most, cells) => Math.max(most, cells), 0) + 2;
    this.onward = new PathLabels(this.classes.count * this.stride);
    this.ready =
      problem.familyCount > 1 ? new PathLabels(this.classes.count * this.stride) : this.onward;
    this.changeoverCells = this.classes.time.map((time) => Math.floor(time / cellSize));
    this.endCosts = tabulateEndCosts(problem, this.cells, this.stride);
    this.firstWaiting = new Int32Array(this.stride);
    this.nextWaiting = new Int32Array(problem.size);
    this.slideOffset = new Int32Array(problem.size + 1);
    for (let job = 0; job < problem.size; job++) {
      this.slideOffset[job + 1] =
        this.slideOffset[job] + Math.max(0, longest[job] - shortest[job] + 1);
    }
    this.slides = new Float64Array(this.slideOffset[problem.size]);
    this.slidePhase = new Int32Array(problem.size);
    this.slideLeast = new Float64Array(problem.size);
  }

  get slotCount(): number {
    return this.onward.best.length;
  }

  firstSlot(family: number): number {
    return this.classes.ofFamily[family] * this.stride;
  }

  cheapestPath(multipliers: Float64Array): Task<number> {
    return this.solve(multipliers, findWindows(this.problem, this.cells, multipliers, 0));
  }

  *tabulate(multipliers: Float64Array, costToBeat: number, keep: KeepTables): Task<PathLabels> {
    const { problem, cells, onward, slotCount } = this;
    const path = yield* this.cheapestPath(multipliers);
    const bound = multipliers.reduce((sum, multiplier) => sum + multiplier, path);
    // A job that costs more than its multiplier plus the gap is in no cheaper schedule.
    const gap = costToBeat - bound + this.roundingError(multipliers);
    const windows = findWindows(problem, cells, multipliers, Math.max(0, gap));
    const [plain, without] = [new PathLabels(slotCount), new PathLabels(slotCount)];
    yield* this.solve(multipliers, windows);
    plain.copy(onward);

    for (let job = 0; job < problem.size; job++) {
      yield* this.solve(multipliers, { ...windows, lastEnd: windows.lastEnd.with(job, 0) });
      without.copy(onward);
      yield* this.solve(multipliers, windows, { job, onward: without });
      keep(job, without.best, onward.best);
    }
    return plain;
  }

  roundingError(multipliers: Float64Array): number {
    const { problem, cells, stride } = this;
    let size = 0;
    for (let job = 0; job < problem.size; job++) {
      const rates =
        problem.speedupCost[job] +
        problem.earlinessCost[job] +
        (isLocked(problem, job) ? 0 : problem.tardinessCost[job]);
      size +=
        Math.abs(multipliers[job]) * problem.size +
        rates * cells.size * stride +
        (problem.rules?.missCost[job] ?? 0) * problem.size;
    }
    return 1e-14 * size;
  }

  /**
   * Fills `onward`, and returns the cheapest path's cost net of the multipliers it earns. With
   * `required`, only paths through that job count, and go on from it as `required.onward` says.
   */
  private *solve(
    multipliers: Float64Array,
    windows: JobWindows,
    required?: { job: number; onward: PathLabels },
  ): Task<number> {
    const { problem, cells, classes, onward, ready, stride, firstWaiting, nextWaiting } = this;
    onward.reset(required ? Infinity : 0);
    if (ready !== onward) ready.reset(required ? Infinity : 0);
    firstWaiting.fill(NO_JOB);
    this.slides.fill(Infinity);
    this.slidePhase.fill(0);
    this.slideLeast.fill(Infinity);
    for (let job = 0; job < problem.size; job++) {
      if (windows.lastEnd[job] > 0) this.wait(job, windows.lastEnd[job] - cells.shortest[job]);
    }

    let work = 2 * classes.count * stride;
    for (let cell = windows.horizon; cell >= 0; cell--) {
      for (let job = firstWaiting[cell], next: number; job !== NO_JOB; job = next) {
        next = nextWaiting[job];
        // Every end that these starts can reach is settled already.
        const from = Math.max(windows.firstStart[job], cell - cells.shortest[job] + 1);
        this.priceStarts(
          job,
          from,
          cell,
          multipliers[job],
          job === required?.job ? required.onward : onward,
        );
        if (from > windows.firstStart[job]) this.wait(job, from - 1);
        work += WORK_PER_STATE * (cell - from + 2);
      }
      if (ready === onward) onward.offerBoth(cell, onward, cell + 1, 0);
      else this.settleWithChangeovers(cell);
      work += cellWork(classes.count);
      if (work > WORK_BETWEEN_PAUSES) {
        yield work;
        work = 0;
      }
    }
    yield work;
    return onward.best[classes.initial * stride];
  }

  countRuns(runs: Int32Array): void {
    const { problem, cells, classes, onward, ready, stride } = this;
    runs.fill(0);
    let cell = 0;
    let previous = NO_JOB - 1;
    for (let from = classes.initial; ;) {
      const job = onward.jobAfter(from * stride + cell, previous);
      if (job === NO_JOB) return;
      runs[job]++;
      const to = classes.ofFamily[problem.family[job]];
      const slots = to * stride;
      if (ready !== onward) cell += this.changeoverCells[from * classes.count + to];
      const value = ready.valueAfter(slots + cell, previous);
      while (
        ready.valueAfter(slots + cell + 1, previous) === value &&
        ready.jobAfter(slots + cell + 1, previous) === job
      )
        cell++;

      const start = cell;
      let least = Infinity;
      for (let end = start + cells.shortest[job]; end <= start + cells.longest[job]; end++) {
        const cost =
          durationCost(problem, cells, job, end - start) +
          (this.endCosts.at(job)?.[end] ?? cellEndCost(problem, cells, job, end)) +
          onward.valueAfter(slots + end, job);
        if (cost < least) [least, cell] = [cost, end];
      }
      previous = job;
      from = to;
    }
  }

  private wait(job: number, cell: number): void {
    this.nextWaiting[job] = this.firstWaiting[cell];
    this.firstWaiting[cell] = job;
  }

  /** The innermost loop of the bound: offers the job at each start from `to` down to `from`. */
  private priceStarts(
    job: number,
    from: number,
    to: number,
    multiplier: number,
    after: PathLabels,
  ): void {
    const { problem, cells, ready, slides } = this;
    const { best, second, bestJob } = after;
    const toBeat = ready.second;
    const slots = this.firstSlot(problem.family[job]);
    const shortest = cells.shortest[job];
    const longest = cells.longest[job];
    const dueFrom = cells.dueFrom[job];
    const dueTo = cells.dueTo[job];
    const early = problem.earlinessCost[job] * cells.size;
    const late = problem.tardinessCost[job] * cells.size;
    const speedup = problem.speedupCost[job] * cells.size;
    const speedupBase = cells.firstSpeedup[job] + speedup * (longest - 1);
    const table = problem.rules && this.endCosts[job];
    const width = longest - shortest;
    const offset = this.slideOffset[job];
    let phase = this.slidePhase[job];
    let least = this.slideLeast[job];

    for (let start = to; start >= from; start--) {
      let end = start + longest;
      let value = bestJob[slots + end] === job ? second[slots + end] : best[slots + end];
      value += table
        ? table[end]
        : end > dueTo
          ? late * (end - dueTo)
          : end < dueFrom
            ? early * (dueFrom - end)
            : 0;
      if (width > 0) {
        end = start + shortest;
        let key =
          (bestJob[slots + end] === job ? second[slots + end] : best[slots + end]) - speedup * end;
        key += table
          ? table[end]
          : end > dueTo
            ? late * (end - dueTo)
            : end < dueFrom
              ? early * (dueFrom - end)
              : 0;
        slides[offset + phase++] = key;
        if (key < least) least = key;
        const older = slides[offset + phase];
        const hurried = (least < older ? least : older) + speedup * start + speedupBase;
        if (hurried < value) value = hurried;
        if (phase === width) {
          for (let i = offset + width - 2; i > offset; i--)
            if (slides[i + 1] < slides[i]) slides[i] = slides[i + 1];
          phase = 0;
          least = Infinity;
        }
      }
      value -= multiplier;
      if (value < toBeat[slots + start]) ready.offer(slots + start, value, job);
    }
    this.slidePhase[job] = phase;
    this.slideLeast[job] = least;
  }

  private settleWithChangeovers(cell: number): void {
    const { classes, onward, ready, stride, changeoverCells } = this;
    for (let slot = cell; slot < classes.count * stride; slot += stride)
      ready.offerBoth(slot, ready, slot + 1, 0);
    for (let from = 0, pair = 0; from < classes.count; from++) {
      for (let to = 0; to < classes.count; to++, pair++) {
        const start = cell + changeoverCells[pair];
        if (start < stride)
          onward.offerBoth(
            from * stride + cell,
            ready,
            to * stride + (start | 0),
            classes.cost[pair],
          );
      }
    }
  }
}
