import { isLocked, isNever, type Problem } from '../problem/problem.ts';
import type { Shop } from '../problem/shop.ts';
import { earliestStart } from '../timing/pass-times.ts';

/** For one question, and for all of them together. Past these the answer is "perhaps possible". */
const MOST_WORK = { each: 2e6, inAll: 2e7 };

export function deadlineOf(problem: Problem, job: number): number {
  return isLocked(problem, job) ? problem.due[job] : (problem.rules?.latestEnd[job] ?? Infinity);
}

/**
 * Tries every way to run a few jobs by their deadlines. The other jobs are left out, so each
 * changeover counts only as the quickest way round through their families.
 */
export class DeadlineSearch {
  private readonly machines: readonly Problem[];
  private readonly leastTimes = new Map<Problem, Float64Array[]>();
  private work = 0;

  constructor({ machines }: Shop) {
    this.machines = machines;
  }

  isImpossible(jobs: readonly number[]): boolean {
    const { machines } = this;
    const limit = Math.min(this.work + MOST_WORK.each, MOST_WORK.inAll);
    const free = machines.map(({ start }) => start);
    const family = machines.map(({ initialFamily }) => initialFamily);
    /** On one machine: the soonest that a set of jobs, and then this family, was seen to fail. */
    const failedAt = new Map<number, number>();

    const mayWork = (placed: number, lastStart: number): boolean => {
      if (placed === 2 ** jobs.length - 1 || this.work > limit) return true;
      const state = placed * machines[0].familyCount + family[0];
      if (machines.length === 1 && (failedAt.get(state) ?? Infinity) <= free[0]) return false;
      const steps: { index: number; m: number; start: number; end: number }[] = [];
      for (const [index, job] of jobs.entries()) {
        if (placed & (1 << index)) continue;
        const before = steps.length;
        this.work += machines.length;
        machines.forEach((problem, m) => {
          if (problem.barred[job]) return;
          const ready = free[m] + this.leastTimesFrom(problem, family[m])[problem.family[job]];
          const start =
            ready < Infinity ? earliestStart(problem, job, ready, problem.minDuration[job]) : ready;
          const end = start + problem.minDuration[job];
          if (end <= deadlineOf(problem, job) && end < Infinity)
            steps.push({ index, m, start, end });
        });
        if (steps.length === before) return false;
      }
      for (const { index, m, start, end } of steps.sort((a, b) => a.end - b.end)) {
        // Any plan can be listed by its starts, so no other listing need be tried.
        if (start < lastStart) continue;
        const was = [free[m], family[m]];
        [free[m], family[m]] = [end, machines[m].family[jobs[index]]];
        if (mayWork(placed | (1 << index), start)) return true;
        [free[m], family[m]] = was;
      }
      failedAt.set(state, free[0]);
      return false;
    };
    return !mayWork(0, -Infinity);
  }

  /** By family: the least time until a job of it can start (Dijkstra). */
  private leastTimesFrom(problem: Problem, from: number): Float64Array {
    const known = this.leastTimes.get(problem) ?? [];
    this.leastTimes.set(problem, known);
    if (known[from]) return known[from];
    const { familyCount, changeoverTime } = problem;
    const direct = (pair: number): number =>
      isNever(problem, pair) ? Infinity : changeoverTime[pair];
    const shortest = new Float64Array(familyCount).fill(Infinity);
    problem.family.forEach((family, job) => {
      if (!problem.barred[job])
        shortest[family] = Math.min(shortest[family], problem.minDuration[job]);
    });
    const times = shortest.map((_, to) => direct(from * familyCount + to));
    const open = [...times.keys()];
    while (open.length > 0) {
      const via = open.reduce((a, b) => (times[b] < times[a] ? b : a));
      open.splice(open.indexOf(via), 1);
      for (const to of open)
        times[to] = Math.min(
          times[to],
          times[via] + shortest[via] + direct(via * familyCount + to),
        );
    }
    return (known[from] = times);
  }
}
