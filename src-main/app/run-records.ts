import type { JobKey } from '../../src-core/model/job.ts';
import { requireInstance } from '../../src-core/model/check-scenario.ts';
import { orderFromKeys } from '../../src-core/model/order.ts';
import { toProblem } from '../../src-core/model/problem.ts';
import type { RunRecord, Solution } from '../../src-core/model/run.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { verifySolution } from '../../src-core/model/verify.ts';
import { assessOrder, toSolution } from '../../src-core/search/assess-order.ts';
import { DuelineError } from '../../src-core/errors.ts';
import { APP_VERSION } from '../system/installation.ts';

/** A lock's dates are rounded to the millisecond, which can take a cost just below its bound. */
const LOCK_ROUNDING = 1e-6;

type RunFacts = Pick<RunRecord, 'input' | 'settings' | 'outcome' | 'solution' | 'trace'>;

export function newRunRecord(facts: RunFacts): RunRecord {
  return {
    name: '',
    note: '',
    createdAt: new Date().toISOString(),
    appVersion: APP_VERSION,
    ...facts,
  };
}

/** The verified best times for an order that did not come straight from the solver. */
export function solutionOfOrder(
  input: ScenarioInput,
  keys: JobKey[],
  provenBounds: readonly number[],
): Solution {
  const instance = requireInstance(input);
  const order = orderFromKeys(instance, keys);
  if (order.length !== instance.jobs.length || new Set(order).size !== order.length) {
    throw new DuelineError('conflict', 'The jobs have changed since this order was arranged.');
  }
  const problem = toProblem(instance);
  const { schedule, lowerBound } = assessOrder(problem, order);
  const { total } = schedule.cost;
  // A run from a file may claim any bound. One that this very order disproves is left out.
  const credible = provenBounds.filter((bound) => bound <= total * (1 + LOCK_ROUNDING));
  const solution = toSolution(
    problem,
    schedule,
    Math.max(lowerBound, Math.min(total, Math.max(...credible))),
    0,
  );
  verifySolution(input, solution);
  return solution;
}
