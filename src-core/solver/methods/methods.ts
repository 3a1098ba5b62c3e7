import { paperBound } from '../bounds/paper-bound.ts';
import type { Problem } from '../problem/problem.ts';
import type { SolveSettings, WeightRule } from '../../model/run.ts';
import { bestTimes, costOfTimes, orderCost } from '../timing/best-times.ts';
import { paperTimes } from '../timing/paper-timing.ts';
import { avoidNever } from '../search/avoid-never.ts';
import { bestMethod } from './best-method.ts';
import { completeOrder } from '../search/complete-order.ts';
import { offerBound, pool, type Findings, type SearchContext } from '../tasks/findings.ts';
import { insertCheapest, insertionQueue } from '../search/paper-insertion.ts';
import type { Task } from '../tasks/task.ts';

/** How often `paper` turns its unfinished order into a whole one, for Stop to keep. */
const WORK_BETWEEN_DRAFTS = 5e8;

/** The order that a run holds before any thread has reported. */
export function firstFindings(
  problem: Problem,
  { method }: SolveSettings,
  previous: readonly number[],
): Findings {
  const listed = Array.from({ length: problem.size }, (_, job) => job);
  const candidates = { given: [listed], paper: [[]], best: [previous, []] }[method];
  const findingsOf = (order: readonly number[]): Findings => ({
    order: Int32Array.from(order),
    cost: orderCost(problem, order),
    bound: 0,
  });
  const first = pool(candidates.map((partial) => findingsOf(completeOrder(problem, partial))));
  if (first.cost < problem.breachCost || method !== 'best') return first;
  const possible = avoidNever(problem, first.order);
  if (possible === 'impossible') return { ...first, bound: first.cost };
  return possible ? findingsOf(possible) : first;
}

export function laneCount({ method, threads }: SolveSettings): number {
  return method === 'best' ? threads : 1;
}

/** One thread's share of a method. It reads and improves the context's `best` as it goes. */
export function methodTask(context: SearchContext, settings: SolveSettings, lane: number): Task {
  switch (settings.method) {
    case 'given':
      return addPaperBound(context.problem, context.best);
    case 'paper':
      return paperMethod(context.problem, settings.weightRule, context.best);
    case 'best':
      return bestMethod(context, lane, settings.threads);
  }
}

function* addPaperBound(problem: Problem, best: Findings): Task {
  offerBound(best, yield* paperBound(problem));
}

function* paperMethod(problem: Problem, rule: WeightRule, best: Findings): Task {
  yield* addPaperBound(problem, best);
  const order = [...problem.lockFrame];
  let work = 0;
  for (const step of insertCheapest(problem, order, insertionQueue(problem, rule))) {
    work += step;
    if (work > WORK_BETWEEN_DRAFTS) {
      work = 0;
      best.order = Int32Array.from(completeOrder(problem, order));
      best.cost = orderCost(problem, best.order);
    }
    yield step;
  }
  const isPapersModel = problem.lockFrame.length === 0 && problem.familyCount === 1;
  best.order = Int32Array.from(order);
  best.times = (isPapersModel ? paperTimes : bestTimes)(problem, order);
  best.cost = costOfTimes(problem, order, best.times);
}
