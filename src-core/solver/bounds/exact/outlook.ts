import type { Problem } from '../../problem/problem.ts';
import { ruleFor } from './completion-guide.ts';
import type { Course } from './course.ts';
import type { PrefixPool } from './prefix-pool.ts';

/** What lies ahead of one prefix. It is found once, for all the jobs that may come next. */
export class Outlook {
  /** The jobs still to come. */
  readonly open: Int32Array;
  openCount = 0;
  /** The guide's rules that can bind about now. There is at least one. */
  readonly rules: Int32Array;
  ruleCount = 0;
  /** The job that must start soonest, and when. */
  urgent = 0;
  urgentStart = Infinity;
  /** Past this, the jobs still to come no longer fit. */
  lastStart = Infinity;
  private readonly minDuration: Float64Array;
  private readonly course: Course;

  constructor({ size, minDuration }: Problem, course: Course) {
    this.open = new Int32Array(size);
    this.rules = new Int32Array(size);
    this.minDuration = minDuration;
    this.course = course;
  }

  /** Rules count for placed jobs that could still end after `from`, and for others that can end by `to`. */
  survey(pool: PrefixPool, prefix: number, from: number, to: number): void {
    const { open, rules, minDuration } = this;
    const { firstEnd, lastEnd, limit } = this.course;
    this.openCount = this.ruleCount = 0;
    this.urgentStart = Infinity;
    this.lastStart = limit;
    for (let job = 0; job < open.length; job++) {
      const isPlaced = pool.has(prefix, job);
      if (isPlaced ? lastEnd[job] >= from : firstEnd[job] <= to)
        rules[this.ruleCount++] = ruleFor(job, isPlaced);
      if (isPlaced) continue;
      open[this.openCount++] = job;
      this.lastStart -= minDuration[job];
      if (lastEnd[job] - minDuration[job] > this.urgentStart) continue;
      this.urgent = job;
      this.urgentStart = lastEnd[job] - minDuration[job];
    }
    if (this.ruleCount === 0) rules[this.ruleCount++] = ruleFor(this.urgent, false);
  }
}
