import { longestUsualChangeover, meanDuration } from '../problem/cost-scale.ts';
import { largest } from '../problem/time-grid.ts';
import { FORBIDDEN, type Order, type Problem } from '../problem/problem.ts';
import { bestTimes, costOfTimes } from './best-times.ts';
import { BrokenLine, joinLines } from './broken-line.ts';
import { LineBuilder } from './line-builder.ts';
import type { Pricer } from './pricer.ts';

/** A position's corridor reaches this many jobs to either side, and a typical job further. */
const CORRIDOR_JOBS = 2;
const WORK_PER_LINE = 120;
const WORK_PER_NUMBER = 25;
const WORK_PER_TIMED_JOB = 3000;

/**
 * Prices orders under any rules, with the broken line of every prefix and every suffix. Lines are
 * rebuilt only when asked for, so changes that follow one another closely are cheap. They are cut
 * to a corridor around the times of the last `refresh`, which keeps them short.
 */
export class LinePricer implements Pricer {
  readonly jobs: Int32Array;
  count = 0;
  cost = 0;
  work = 0;
  readonly freeAt: Float64Array;
  private readonly problem: Problem;
  private readonly builder: LineBuilder;
  private readonly corridorJobs: number;
  private readonly margin: number;
  /** How much later than now the last job may end. */
  private readonly room: number;
  /** No job need wait beyond this. */
  private readonly lastWait: number;
  /** Those up to `prefixesUntil`, and those from `suffixesFrom`, are up to date. Suffixes count from the end. */
  private readonly prefixes: BrokenLine[] = [];
  private readonly suffixes: BrokenLine[] = [];
  private prefixesUntil = 0;
  private suffixesFrom = 0;
  private readonly ready = new BrokenLine();
  private readonly trial = new BrokenLine();
  private horizon = 0;

  constructor(problem: Problem, corridorJobs = CORRIDOR_JOBS) {
    this.corridorJobs = corridorJobs;
    this.problem = problem;
    this.builder = new LineBuilder(problem);
    this.jobs = new Int32Array(problem.size + 1);
    this.freeAt = new Float64Array(problem.size + 1).fill(problem.start, 0, 1);
    this.margin = Math.ceil(meanDuration(problem));
    const longest = largest(problem.maxDuration) + 2 * longestUsualChangeover(problem);
    // A job that cannot pause may have to wait for a long stretch, a week or so later.
    this.room = 4 * this.margin + (problem.rules?.noPause.includes(1) ? 16 : 2) * longest;
    this.lastWait = problem.release.reduce(
      (last, release, job) =>
        Math.max(last, release, problem.earlinessCost[job] > 0 ? problem.due[job] : last),
      problem.start,
    );
    this.prefixes[0] = new BrokenLine().begin(problem.start);
  }

  load(order: Order): void {
    this.jobs.set(order);
    this.count = order.length;
    this.refresh();
  }

  refresh(): void {
    const { problem, count, freeAt } = this;
    const order = this.jobs.subarray(0, count);
    const times = bestTimes(problem, order);
    freeAt.set(times.end, 1);
    this.cost = costOfTimes(problem, order, times);
    this.horizon = Math.max(freeAt[count], this.lastWait) + this.room;
    this.suffixes[0] = new BrokenLine().begin(-this.horizon);
    this.prefixesUntil = 0;
    this.suffixesFrom = count;
    this.work += WORK_PER_TIMED_JOB * count;
  }

  floorOfExchange(): number {
    return 0;
  }

  floorOfReplacing(): number {
    return 0;
  }

  price(a: number, b: number, stretch: Int32Array, count: number, limit: number): number {
    const { problem, jobs } = this;
    const suffix = this.suffixAt(b);
    let line = this.prefixAt(a);
    let family = a > 0 ? problem.family[jobs[a - 1]] : problem.initialFamily;
    const ceiling = Math.min(FORBIDDEN, (limit - suffix.least) * (1 + 1e-12) + 1e-12 * limit + 1);
    for (let i = 0; i < count && line.used > 0; i++) {
      const near = a + Math.floor((i * (b - a)) / count);
      line = this.append(line, family, stretch[i], near, this.trial, ceiling);
      family = problem.family[stretch[i]];
    }
    if (b === this.count) return line.least;
    const pair = family * problem.familyCount + problem.family[jobs[b]];
    this.work += WORK_PER_LINE;
    return problem.changeoverCost[pair] + joinLines(line, suffix, problem.changeoverTime[pair]);
  }

  replace(a: number, b: number, stretch: Int32Array, count: number, cost: number): void {
    const { jobs, freeAt } = this;
    if (a + count !== b) {
      const [from, to] = [freeAt[a], freeAt[b]];
      jobs.copyWithin(a + count, b, this.count);
      freeAt.copyWithin(a + count, b, this.count + 1);
      for (let i = 1; i <= count; i++) freeAt[a + i] = Math.round(from + ((to - from) * i) / count);
      freeAt[a] = from;
    }
    for (let i = 0; i < count; i++) jobs[a + i] = stretch[i];
    this.count += a + count - b;
    this.prefixesUntil = Math.min(this.prefixesUntil, a);
    this.suffixesFrom = Math.max(this.suffixesFrom, b) + a + count - b;
    this.cost = cost;
  }

  private prefixAt(position: number): BrokenLine {
    const { problem, jobs, prefixes } = this;
    for (let k = this.prefixesUntil; k < position; this.prefixesUntil = ++k) {
      const family = k > 0 ? problem.family[jobs[k - 1]] : problem.initialFamily;
      this.append(
        prefixes[k],
        family,
        jobs[k],
        k,
        (prefixes[k + 1] ??= new BrokenLine()),
        FORBIDDEN,
      );
    }
    return prefixes[position];
  }

  private suffixAt(position: number): BrokenLine {
    const { problem, jobs, suffixes, ready, count } = this;
    while (this.suffixesFrom > position) {
      const k = --this.suffixesFrom;
      const pair = problem.family[jobs[k]] * problem.familyCount + problem.family[jobs[k + 1]];
      const isLast = k + 1 === count;
      const [gap, cost] = isLast
        ? [0, 0]
        : [problem.changeoverTime[pair], problem.changeoverCost[pair]];
      ready.copy(suffixes[count - k - 1], gap, cost, -this.latestEnd(k));
      const line = (suffixes[count - k] ??= new BrokenLine());
      if (ready.used === 0) line.clear();
      else this.builder.prepend(ready, jobs[k], line, this.earliestStart(k));
      this.work += WORK_PER_LINE + WORK_PER_NUMBER * ready.used;
    }
    return suffixes[count - position];
  }

  /** `near` is the position whose corridor applies. */
  private append(
    line: BrokenLine,
    family: number,
    job: number,
    near: number,
    target: BrokenLine,
    limit: number,
  ): BrokenLine {
    const { problem, ready } = this;
    if (line.used === 0) return target.clear();
    const pair = family * problem.familyCount + problem.family[job];
    ready.copy(
      line,
      problem.changeoverTime[pair],
      problem.changeoverCost[pair],
      this.earliestStart(near),
    );
    this.work += WORK_PER_LINE + WORK_PER_NUMBER * ready.used;
    const latest = this.latestEnd(near);
    return this.builder.append(ready, job, target, limit, latest).flattenAfter(latest);
  }

  private earliestStart(position: number): number {
    return position <= this.corridorJobs
      ? this.problem.start
      : this.freeAt[position - this.corridorJobs] - this.margin;
  }

  private latestEnd(position: number): number {
    const last = position + 1 + this.corridorJobs;
    return last >= this.count ? this.horizon : this.freeAt[last] + this.margin;
  }
}
