import type { Problem } from '../../../../src-core/solver/problem/problem.ts';
import type { WeightRule } from '../../../../src-core/model/run.ts';
import { insertionQueue } from '../../../../src-core/solver/search/paper-insertion.ts';
import { costOfTimes } from '../../../../src-core/solver/timing/best-times.ts';
import { paperTimes } from '../../../../src-core/solver/timing/paper-timing.ts';

/** §5 as published: every position is timed from scratch by §4. */
export function literalPaperOrder(problem: Problem, rule: WeightRule) {
  let order: number[] = [];
  for (const job of insertionQueue(problem, rule)) {
    const candidates = Array.from({ length: order.length + 1 }, (_, position) =>
      order.toSpliced(position, 0, job),
    );
    const costs = candidates.map((candidate) =>
      costOfTimes(problem, candidate, paperTimes(problem, candidate)),
    );
    order = candidates[costs.indexOf(Math.min(...costs))];
  }
  return order;
}
