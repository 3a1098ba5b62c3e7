import type { Problem } from '../problem/problem.ts';
import type { WeightRule } from '../../model/run.ts';
import { newCurves } from '../timing/curve.ts';
import { joinCost } from '../timing/join.ts';
import { appendJob } from '../timing/prefix.ts';
import { prependJob } from '../timing/suffix.ts';
import type { Task } from '../tasks/task.ts';

/** Curves can grow with the order, so only this many pieces' worth are held at a time. */
const PIECES_HELD = 2_000_000;
const WORK_PER_POSITION = 300;
const WORK_PER_NUMBER = 4;

/** §5's list: the jobs that are not yet placed, by falling weight. Ties keep the listed order. */
export function insertionQueue(problem: Problem, rule: WeightRule): number[] {
  const placed = new Set(problem.lockFrame);
  const weights = Array.from({ length: problem.size }, (_, job) => weightOf(problem, job, rule));
  return [...weights.keys()]
    .filter((job) => !placed.has(job))
    .sort((a, b) => weights[b] - weights[a]);
}

function weightOf(problem: Problem, job: number, rule: WeightRule): number {
  const late = problem.tardinessCost[job];
  const early = problem.earlinessCost[job];
  switch (rule) {
    case 'max':
      return problem.release[job] + problem.minDuration[job] >= problem.due[job]
        ? late
        : Math.max(late, early);
    case 'sum':
      return late + early;
    case 'sum-speedup':
      return late + early + problem.speedupCost[job];
    case 'product':
      return late * early;
  }
}

/**
 * The paper's §5: puts each job of the queue into `order`, at the first position where the
 * optimally timed order costs least. `order` holds the jobs placed so far whenever it pauses.
 */
export function* insertCheapest(problem: Problem, order: number[], queue: readonly number[]): Task {
  const size = order.length + queue.length;
  const blockSize = Math.min(size + 1, Math.max(64, Math.floor(PIECES_HELD / size)));
  const block = newCurves(blockSize + 1);
  /** The prefix before each block of positions. */
  const blockStarts = newCurves(Math.ceil((size + 1) / blockSize));
  blockStarts[0].clear(problem.start, problem.initialFamily);
  let [suffix, nextSuffix] = newCurves(2);
  const [withJob, earliestEnd] = newCurves(2);

  const fillBlock = (index: number): number => {
    const first = index * blockSize;
    let work = 0;
    block[0].copy(blockStarts[index]);
    for (let offset = 0; offset < blockSize && first + offset < order.length; offset++) {
      appendJob(
        problem,
        block[offset],
        order[first + offset],
        block[offset + 1],
        -Infinity,
        Infinity,
      );
      work += WORK_PER_POSITION + WORK_PER_NUMBER * block[offset].used;
    }
    return work;
  };

  for (const job of queue) {
    const lastBlock = Math.floor(order.length / blockSize);
    for (let index = 0; index < lastBlock; index++) {
      yield fillBlock(index);
      blockStarts[index + 1].copy(block[blockSize]);
    }

    let bestCost = Infinity;
    let bestPosition = 0;
    let work = 0;
    suffix.clear();
    earliestEnd.clear(problem.release[job] + problem.minDuration[job]);
    for (let position = order.length; position >= 0; position--) {
      if (position === order.length || position % blockSize === blockSize - 1) {
        yield work + fillBlock(Math.floor(position / blockSize));
        work = 0;
      }
      appendJob(problem, block[position % blockSize], job, withJob, -Infinity, Infinity);
      const cost = joinCost(problem, withJob, suffix);
      if (cost <= bestCost) [bestCost, bestPosition] = [cost, position];
      // Any earlier position makes these same jobs wait for the new one's release.
      if (position === 0 || joinCost(problem, earliestEnd, suffix) > bestCost) break;
      prependJob(problem, order[position - 1], suffix, nextSuffix, -Infinity, Infinity);
      [suffix, nextSuffix] = [nextSuffix, suffix];
      work += WORK_PER_NUMBER * suffix.used;
    }
    order.splice(bestPosition, 0, job);
    yield work;
  }
}

export function* paperOrder(problem: Problem, rule: WeightRule): Task<number[]> {
  const order = [...problem.lockFrame];
  yield* insertCheapest(problem, order, insertionQueue(problem, rule));
  return order;
}
