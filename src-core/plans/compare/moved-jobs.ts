import { nameKey } from '../../model/by-name.ts';
import type { TimeAxis } from '../../format/time-axis.ts';
import { firstIndex } from '../../calendar/stretches.ts';
import type { Instance } from '../../model/instance.ts';
import type { ScheduledJob } from '../../model/schedule.ts';
import { difference } from '../../base/tidy.ts';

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

interface Pair {
  after: ScheduledJob;
  indexBefore: number;
  indexAfter: number;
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
  const isHeld = ({ after, indexBefore }: Pair): boolean =>
    locked.has(after.id) &&
    first.axis.stretch(first.jobs[indexBefore]).from === second.axis.stretch(after).from;
  // A plan of one machine names none, and so differs from no machine.
  const changesMachine = ({ after, indexBefore }: Pair): boolean => {
    const [was, is] = [first.jobs[indexBefore].machine, after.machine];
    return was !== undefined && is !== undefined && nameKey(was) !== nameKey(is);
  };
  const stayingOn = Map.groupBy(
    pairs.filter((pair) => !changesMachine(pair)),
    ({ after, indexBefore }) => after.machine ?? first.jobs[indexBefore].machine,
  );
  const inSequence = new Set(
    [...stayingOn.values()].flatMap((staying) => [
      ...longestRisingSequence(
        notCrossing(staying, staying.filter(isHeld)).map((pair) => pair.indexBefore),
      ),
    ]),
  );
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
      changesMachine: changesMachine(pair),
      isReordered: !inSequence.has(indexBefore),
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

function positionsOf(jobs: readonly ScheduledJob[]): number[] {
  const counts = new Map<string | undefined, number>();
  return jobs.map(({ machine }) => {
    const position = (counts.get(machine) ?? 0) + 1;
    counts.set(machine, position);
    return position;
  });
}

/** A locked job that kept its start has not moved. Those that went past it have, however many they are. */
function notCrossing(pairs: readonly Pair[], held: readonly Pair[]): Pair[] {
  const heldAhead = (pair: Pair, index: 'indexBefore' | 'indexAfter'): number =>
    firstIndex(held.length, (position) => held[position][index] >= pair[index]);
  return pairs.filter((pair) => heldAhead(pair, 'indexBefore') === heldAhead(pair, 'indexAfter'));
}

/** Patience sorting. What it leaves out is the fewest jobs whose moving explains the new order. */
function longestRisingSequence(values: readonly number[]): Set<number> {
  const tops: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const value of values) {
    const pile = firstIndex(tops.length, (index) => tops[index] > value);
    previous.set(value, tops[pile - 1]);
    tops[pile] = value;
  }
  const sequence = new Set<number>();
  for (let value = tops.at(-1); value !== undefined; value = previous.get(value)) {
    sequence.add(value);
  }
  return sequence;
}
