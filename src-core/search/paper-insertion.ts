import type { Problem } from '../model/problem.ts';
import type { WeightRule } from '../model/run.ts';
import { Curve, newCurves } from '../timing/curve.ts';
import { joinCost } from '../timing/join.ts';
import { appendJob } from '../timing/prefix.ts';
import { prependJob } from '../timing/suffix.ts';
import type { Task } from './task.ts';

/** Suffix curves grow with the order, so only this many pieces' worth are held at a time. */
const PIECES_HELD = 2_000_000;
const WORK_PER_POSITION = 150;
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
  /** The suffix that follows each block of positions. */
  const blockEnds = newCurves(Math.ceil((size + 1) / blockSize));
  let [prefix, nextPrefix] = newCurves(2);
  const withJob = new Curve();

  const fillBlock = (index: number): number => {
    const first = index * blockSize;
    const count = Math.min(blockSize, order.length - first);
    let work = 0;
    block[count].copy(blockEnds[index]);
    for (let offset = count - 1; offset >= 0; offset--) {
      prependJob(
        problem,
        order[first + offset],
        block[offset + 1],
        block[offset],
        -Infinity,
        Infinity,
      );
      work += WORK_PER_POSITION + WORK_PER_NUMBER * block[offset].used;
    }
    return work;
  };

  for (const job of queue) {
    const lastBlock = Math.floor(order.length / blockSize);
    blockEnds[lastBlock].clear();
    for (let index = lastBlock; index > 0; index--) {
      yield fillBlock(index);
      blockEnds[index - 1].copy(block[0]);
    }

    let bestCost = Infinity;
    let bestPosition = 0;
    prefix.clear(problem.start, problem.initialFamily);
    for (let position = 0; position <= order.length; position++) {
      if (position % blockSize === 0) yield fillBlock(position / blockSize);
      appendJob(problem, prefix, job, withJob, -Infinity, Infinity);
      const cost = joinCost(problem, withJob, block[position % blockSize]);
      if (cost < bestCost) [bestCost, bestPosition] = [cost, position];
      if (position === order.length) break;
      appendJob(problem, prefix, order[position], nextPrefix, -Infinity, Infinity);
      [prefix, nextPrefix] = [nextPrefix, prefix];
    }
    order.splice(bestPosition, 0, job);
  }
}

export function* paperOrder(problem: Problem, rule: WeightRule): Task<number[]> {
  const order = [...problem.lockFrame];
  yield* insertCheapest(problem, order, insertionQueue(problem, rule));
  return order;
}
