import { clamp } from '../../../src-core/base/clamp.ts';
import { firstIndex } from '../../../src-core/calendar/stretches.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import type { Lane, Slot } from '../../../src-core/plans/analysis/lanes.ts';

/** On one machine: the first position whose job ends after this time, or the number of jobs. */
export function positionAtTime(jobs: readonly ScheduledJob[], time: number): number {
  return firstIndex(jobs.length, (position) => jobs[position].end > time);
}

/** On its own machine a job takes the place of the one there. On another it goes into the nearest gap. */
export function slotAtTime(
  lanes: readonly Lane[],
  key: JobKey,
  machine: number,
  time: number,
): Slot {
  const { jobs } = lanes[machine];
  const position = jobs.some((job) => job.key === key)
    ? Math.min(positionAtTime(jobs, time), jobs.length - 1)
    : firstIndex(jobs.length, (index) => jobs[index].start + jobs[index].end > 2 * time);
  return { machine, position };
}

/** The rows list all machines' jobs by start. A job taken to a row stays on its machine, and passes that machine's jobs on the way. */
export function slotAtRow(
  jobs: readonly ScheduledJob[],
  from: Slot,
  key: JobKey,
  row: number,
): Slot {
  const origin = jobs.findIndex((job) => job.key === key);
  const target = clamp(row, 0, jobs.length - 1);
  const passed = (
    target < origin ? jobs.slice(target, origin) : jobs.slice(origin + 1, target + 1)
  ).filter(({ machine }) => machine === jobs[origin].machine).length;
  return { ...from, position: from.position + (target < origin ? -passed : passed) };
}
