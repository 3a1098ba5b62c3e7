import type { Placement } from '../../model/build-schedule.ts';
import type { Order, Problem } from '../problem/problem.ts';
import { noiseOf, notAfter } from '../../model/resolution.ts';
import { pointOffGrid } from '../problem/paper-scale.ts';
import type { Times } from './best-times.ts';

/**
 * Takes times off a grid that is not exact. The grid says only what each time rests against: a
 * release, a due date, a lock, a neighbour or a limit of speed. The numbers as given then say where
 * that is, so no rounding reaches the plan.
 */
export function fitTimes(problem: Problem, order: Order, times: Times): Placement[] {
  const { instance, timeScale, family, familyCount } = problem;
  const jobs = Array.from(order, (index) => instance.jobs[index]);
  const changeovers = jobs.map(
    (job, k) => instance.changeover(jobs[k - 1]?.family ?? instance.initialFamily, job.family).time,
  );
  const followsAtOnce = (k: number): boolean => {
    const from = k > 0 ? family[order[k - 1]] : problem.initialFamily;
    const changeover = problem.changeoverTime[from * familyCount + family[order[k]]];
    return times.start[k] <= (k > 0 ? times.end[k - 1] : problem.start) + changeover;
  };
  const durations = jobs.map(({ minDuration, maxDuration }, k): number | undefined => {
    const steps = times.end[k] - times.start[k];
    if (minDuration === maxDuration || steps >= problem.maxDuration[order[k]]) return maxDuration;
    return steps <= problem.minDuration[order[k]] ? minDuration : undefined;
  });

  // What is held from the right.
  const heldStart: (number | undefined)[] = Array.from({ length: jobs.length + 1 });
  const heldEnd: (number | undefined)[] = Array.from({ length: jobs.length });
  for (let k = jobs.length - 1; k >= 0; k--) {
    const [job, next, duration] = [jobs[k], heldStart[k + 1], durations[k]];
    const pushed =
      next !== undefined && followsAtOnce(k + 1) ? next - changeovers[k + 1] : undefined;
    const end =
      job.due !== null && times.end[k] === problem.due[order[k]]
        ? Math.min(job.due, pushed ?? Infinity)
        : pushed;
    heldEnd[k] = end;
    heldStart[k] =
      job.lock?.start ?? (end === undefined || duration === undefined ? undefined : end - duration);
  }

  let free = instance.start;
  return jobs.map((job, k): Placement => {
    if (job.lock) {
      free = Math.max(free, job.lock.end);
      return { job: order[k], ...job.lock };
    }
    const earliest = Math.max(job.release, free + changeovers[k]);
    const waits = !followsAtOnce(k) && times.start[k] > problem.release[order[k]];
    const start = waits
      ? Math.max(earliest, heldStart[k] ?? pointOffGrid(timeScale, times.start[k]))
      : earliest;
    const wanted = heldEnd[k] ?? pointOffGrid(timeScale, times.end[k]);
    let end =
      start +
      (durations[k] ?? Math.min(Math.max(wanted - start, job.minDuration), job.maxDuration));
    // An end that counts as the same time as a due date or the next lock is put there.
    const nextLock = (jobs.at(k + 1)?.lock?.start ?? Infinity) - (changeovers[k + 1] ?? 0);
    for (const mark of [job.due ?? Infinity, nextLock]) {
      if (mark >= start && end >= mark - noiseOf(end) && notAfter(instance, end, mark)) end = mark;
    }
    free = end;
    return { job: order[k], start, end };
  });
}
