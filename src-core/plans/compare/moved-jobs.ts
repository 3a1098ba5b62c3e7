import { type PlacedJob } from '../../model/placed-job.ts';
import type { TimeAxis } from '../../format/time-axis.ts';
import type { Instance } from '../../model/instance.ts';
import type { ScheduledJob } from '../../model/schedule.ts';
import { difference } from '../../base/tidy.ts';
import { changesMachine, reorderedJobs } from './reordered-jobs.ts';

/** One job in two plans. Positions count from 1, on the job's machine. */
export interface JobMove {
  id: string;
  before: ScheduledJob;
  after: ScheduledJob;
  positionBefore: number;
  positionAfter: number;
  changesMachine: boolean;
  /** Taken out of the order and put in elsewhere, perhaps on another machine. The other moves only follow from these. */
  isReordered: boolean;
  costChange: number;
}

export interface TimedPlan {
  jobs: readonly ScheduledJob[];
  axis: TimeAxis;
  instance: Instance;
}

/**
 * The jobs that both plans have, and that changed their machine, their place in its order or their times. Jobs
 * are matched by id, which unlike a key means the same in two scenarios. Reordered jobs come first.
 */
export function movedJobs(first: TimedPlan, second: TimedPlan): JobMove[] {
  const indexes = new Map(first.jobs.map((job, index) => [job.id, index]));
  const pairs = second.jobs.flatMap((after, indexAfter) => {
    const indexBefore = indexes.get(after.id);
    return indexBefore === undefined ? [] : [{ after, indexBefore, indexAfter }];
  });
  const locked = new Set(
    [first, second].flatMap(({ instance }) =>
      instance.jobs.flatMap(({ id, lock }) => (lock ? id : [])),
    ),
  );
  const reordered = reorderedJobs(placedJobs(first), placedJobs(second), locked);
  const [positionsBefore, positionsAfter] = [first, second].map(({ jobs }) => positionsOf(jobs));

  const moves = pairs.map((pair): JobMove => {
    const { after, indexBefore, indexAfter } = pair;
    const before = first.jobs[indexBefore];
    return {
      id: after.id,
      before,
      after,
      positionBefore: positionsBefore[indexBefore],
      positionAfter: positionsAfter[indexAfter],
      changesMachine: changesMachine(before, after),
      isReordered: reordered.has(after.id),
      costChange: difference(after.cost.total, before.cost.total),
    };
  });
  const isRetimed = ({ before, after }: JobMove): boolean => {
    const [was, is] = [first.axis.stretch(before), second.axis.stretch(after)];
    return was.from !== is.from || was.to !== is.to;
  };
  return [
    ...moves.filter((move) => move.isReordered),
    ...moves.filter((move) => !move.isReordered && isRetimed(move)),
  ];
}

export function placedJobs({ jobs, axis }: Pick<TimedPlan, 'jobs' | 'axis'>): PlacedJob[] {
  return jobs.map(({ id, machine, start }) => ({ id, machine, from: axis.place(start, 'start') }));
}

function positionsOf(jobs: readonly ScheduledJob[]): number[] {
  const counts = new Map<string | undefined, number>();
  return jobs.map(({ machine }) => {
    const position = (counts.get(machine) ?? 0) + 1;
    counts.set(machine, position);
    return position;
  });
}
