import type { Placement } from '../../model/build-schedule.ts';
import type { Order, Problem } from '../problem/problem.ts';
import { noiseOf, notAfter } from '../../model/resolution.ts';
import { pointOffGrid } from '../problem/paper-scale.ts';
import type { Times } from './times.ts';

/**
 * Takes times off a grid that is not exact. The grid says only what each time rests against: a
 * release, a due date, a pause, a lock, a neighbour or a limit of speed. The numbers as given then say where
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

  const marks = Array.from(order, (job, k) => markAt(problem, job, times.end[k]));

  // What is held from the right.
  const heldStart: (number | undefined)[] = Array.from({ length: jobs.length + 1 });
  const heldEnd: (number | undefined)[] = Array.from({ length: jobs.length });
  for (let k = jobs.length - 1; k >= 0; k--) {
    const [job, next, duration] = [jobs[k], heldStart[k + 1], durations[k]];
    const pushed =
      next !== undefined && followsAtOnce(k + 1) ? next - changeovers[k + 1] : undefined;
    const end = marks[k] < Infinity ? Math.min(marks[k], pushed ?? Infinity) : pushed;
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
    const earliest = Math.max(
      job.release,
      free + changeovers[k],
      stretchStart(problem, order[k], times, k),
    );
    const waits = !followsAtOnce(k) && times.start[k] > problem.release[order[k]];
    const start = waits
      ? Math.max(earliest, heldStart[k] ?? pointOffGrid(timeScale, times.start[k]))
      : earliest;
    const wanted = heldEnd[k] ?? pointOffGrid(timeScale, times.end[k]);
    let end =
      start +
      (durations[k] ?? Math.min(Math.max(wanted - start, job.minDuration), job.maxDuration));
    // An end that counts as the same time as a due date, a limit, a pause or the next lock is put there.
    const nextLock = (jobs.at(k + 1)?.lock?.start ?? Infinity) - (changeovers[k + 1] ?? 0);
    for (const mark of [job.due ?? Infinity, marks[k], nextLock]) {
      if (mark >= start && end >= mark - noiseOf(end) && notAfter(instance, end, mark)) end = mark;
    }
    free = end;
    return { job: order[k], start, end };
  });
}

/** The due date, latest end or pause that an end on the grid lies at, as given. Else infinite. */
function markAt({ instance, due, rules }: Problem, job: number, end: number): number {
  const grace = rules?.grace ?? 0;
  const isAt = (time: number): boolean => end >= time && end <= time + grace;
  const given = instance.jobs[job];
  const piece = rules?.timeline?.pieceOfEnd(end) ?? 0;
  return Math.min(
    isAt(due[job]) ? (given.due ?? Infinity) : Infinity,
    rules && isAt(rules.latestEnd[job] - grace) ? given.latestEnd : Infinity,
    rules?.timeline && isAt(rules.timeline.ends[piece]) ? rules.timeline.planEnds[piece] : Infinity,
  );
}

/** For a job that cannot pause, when its stretch of work begins. */
function stretchStart({ rules }: Problem, job: number, { start }: Times, position: number): number {
  if (!rules?.timeline || !rules.noPause[job]) return -Infinity;
  const piece = rules.timeline.pieceOfPauseBefore(start[position] + rules.grace + 1);
  return piece < 0 ? -Infinity : rules.timeline.planEnds[piece];
}
