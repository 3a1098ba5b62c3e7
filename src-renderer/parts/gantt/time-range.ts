import type { Place, TimeAxis } from '../../../src-core/format/time-axis.ts';
import type { Stretch } from '../../../src-core/calendar/stretches.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import { spanOfJobs } from '../../../src-core/plans/analysis/lanes.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';

/** Leaves room on the right for the notes beside the last bars. */
const MARGIN = { before: 0.03, after: 0.07 };

export const lengthOf = ({ from, to }: Stretch): number => to - from;

/** From the first of these jobs' changeovers to the last of their ends, with a margin. */
export function rangeOfJobs(
  axis: TimeAxis,
  instance: Instance,
  jobs: readonly ScheduledJob[],
): Stretch {
  const { from, to } = axis.stretch(spanOfJobs(instance, jobs));
  const unit = axis.place(1, 'end') - axis.place(0, 'start');
  const length = Number.isFinite(to) && to > from ? to - from : unit;
  return { from: from - MARGIN.before * length, to: from + (1 + MARGIN.after) * length };
}

export function shifted({ from, to }: Stretch, distance: number): Stretch {
  return { from: from + distance, to: to + distance };
}

/** Gives the range a new length, with `pivot` staying where it is on the screen. */
export function resized(range: Stretch, length: number, pivot: Place): Stretch {
  const from = pivot - ((pivot - range.from) * length) / lengthOf(range);
  return { from, to: from + length };
}

export function between(first: Stretch, second: Stretch, share: number): Stretch {
  return {
    from: first.from + share * (second.from - first.from),
    to: first.to + share * (second.to - first.to),
  };
}
