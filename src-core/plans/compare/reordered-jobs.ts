import { type PlacedJob } from '../../model/placed-job.ts';
import { firstIndex } from '../../calendar/stretches.ts';
import { nameKey } from '../../model/by-name.ts';

interface Pair {
  id: string;
  indexBefore: number;
  indexAfter: number;
}

/** A plan of one machine names none, and so differs from no machine. */
export function changesMachine(
  { machine: was }: Pick<PlacedJob, 'machine'>,
  { machine: is }: Pick<PlacedJob, 'machine'>,
): boolean {
  return was !== undefined && is !== undefined && nameKey(was) !== nameKey(is);
}

/** The moves between two plans: the jobs that change machine, and the fewest whose moving turns one order into the other. */
export function reorderedJobs(
  first: readonly PlacedJob[],
  second: readonly PlacedJob[],
  lockedIds: ReadonlySet<string>,
): Set<string> {
  const indexes = new Map(first.map((job, index) => [job.id, index]));
  const pairs = second.flatMap(({ id }, indexAfter): Pair[] => {
    const indexBefore = indexes.get(id);
    return indexBefore === undefined ? [] : [{ id, indexBefore, indexAfter }];
  });
  const isHeld = ({ id, indexBefore, indexAfter }: Pair): boolean =>
    lockedIds.has(id) && first[indexBefore].from === second[indexAfter].from;
  const stayingOn = Map.groupBy(
    pairs.filter((pair) => !changesMachine(first[pair.indexBefore], second[pair.indexAfter])),
    (pair) => second[pair.indexAfter].machine ?? first[pair.indexBefore].machine,
  );
  const inSequence = new Set(
    [...stayingOn.values()].flatMap((staying) => [
      ...longestRisingSequence(
        notCrossing(staying, staying.filter(isHeld)).map((pair) => pair.indexBefore),
      ),
    ]),
  );
  return new Set(pairs.flatMap(({ id, indexBefore }) => (inSequence.has(indexBefore) ? [] : id)));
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
