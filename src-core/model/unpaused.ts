import type { PlanTime } from '../calendar/plan-time.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import type { Instance, Job } from './instance.ts';

/** The end of the last unbroken stretch that holds the job: infinite if every week has one, and −∞ if none does. */
export function lastUnpausedEnd(
  workingTime: WorkingTime,
  { release, minDuration }: Pick<Job, 'release' | 'minDuration'>,
): PlanTime {
  const { usual, rare } = workingTime.longestStretches();
  const needed = minDuration - 0.4 / workingTime.unitLength;
  if (needed <= usual) return Infinity;
  return (
    rare.findLast(({ start, end }) => end - Math.max(start, release) >= needed)?.end ?? -Infinity
  );
}

/** The first start from `ready` after which the machine works this long without a pause. Infinite where none is left. */
export function unpausedStart(
  { workingTime, resolution }: Instance,
  ready: PlanTime,
  duration: number,
): PlanTime {
  if (!workingTime || ready === Infinity) return ready;
  const lastEnd = lastUnpausedEnd(workingTime, { release: ready, minDuration: duration });
  for (let start = ready; start < lastEnd;) {
    const from = workingTime.toInstant(start, 'start');
    const pause = workingTime
      .breaks(from, workingTime.toInstant(start + duration - resolution, 'end'))
      .at(-1);
    if (!pause) return start;
    start = workingTime.toPlanTime(pause.to);
  }
  return Infinity;
}
