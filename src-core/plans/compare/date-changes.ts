import { difference } from '../../base/tidy.ts';
import { dayOf } from '../../calendar/wall-time.ts';
import type { ScheduledJob } from '../../model/schedule.ts';
import { movedJobs, type TimedPlan } from './moved-jobs.ts';

/** What became of one job between two plans. It has no `before` if it is new, and no `after` if it has left. */
export interface DateChange {
  id: string;
  before?: ScheduledJob;
  after?: ScheduledJob;
  /** How much later it ends: in days of the calendar, or in plain numbers in time. */
  delay: number;
  isNewlyLate: boolean;
  isNoLongerLate: boolean;
  changesMachine: boolean;
}

const UNCHANGED = { delay: 0, isNewlyLate: false, isNoLongerLate: false, changesMachine: false };

/** Every job that differs. The newly late come first, then the other ends that moved, the latest first. */
export function dateChanges(first: TimedPlan, second: TimedPlan): DateChange[] {
  const [was, is] = [first, second].map(({ jobs }) => new Map(jobs.map((job) => [job.id, job])));
  const moves = new Map(movedJobs(first, second).map((move) => [move.id, move]));
  const sharesAxis = !first.instance.workingTime === !second.instance.workingTime;

  const kept = second.jobs.flatMap((after): DateChange[] => {
    const [before, move] = [was.get(after.id), moves.get(after.id)];
    // A new due date makes a job late, or no longer late, without moving it.
    if (!before || (!move && before.timeLate > 0 === after.timeLate > 0)) return [];
    return [
      {
        id: after.id,
        before,
        after,
        delay: sharesAxis ? difference(endDate(after, second), endDate(before, first)) : 0,
        isNewlyLate: after.timeLate > 0 && before.timeLate === 0,
        isNoLongerLate: after.timeLate === 0 && before.timeLate > 0,
        changesMachine: move?.changesMachine ?? false,
      },
    ];
  });
  return [
    ...kept.sort(
      (a, b) => +b.isNewlyLate - +a.isNewlyLate || +!a.delay - +!b.delay || b.delay - a.delay,
    ),
    ...second.jobs
      .filter(({ id }) => !was.has(id))
      .map((after) => ({ id: after.id, after, ...UNCHANGED })),
    ...first.jobs
      .filter(({ id }) => !is.has(id))
      .map((before) => ({ id: before.id, before, ...UNCHANGED })),
  ];
}

function endDate(job: ScheduledJob, { axis, instance }: TimedPlan): number {
  const { to } = axis.stretch(job);
  return instance.workingTime ? dayOf(instance.workingTime.clock.toWallTime(to)) : to;
}
