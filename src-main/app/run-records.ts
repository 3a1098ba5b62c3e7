import type { JobKey } from '../../src-core/model/job.ts';
import { requireInstance } from '../../src-core/model/check-scenario.ts';
import { orderFromKeys } from '../../src-core/model/order.ts';
import { toProblem } from '../../src-core/model/problem.ts';
import type { RunRecord, Solution } from '../../src-core/model/run.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { verifySolution } from '../../src-core/model/verify.ts';
import { assessOrder } from '../../src-core/search/assess-order.ts';
import { DuelineError } from '../../src-core/errors.ts';
import { APP_VERSION } from './installation.ts';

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
  knownBound: number | undefined,
): Solution {
  const instance = requireInstance(input);
  const order = orderFromKeys(instance, keys);
  if (order.length !== instance.jobs.length || new Set(order).size !== order.length) {
    throw new DuelineError('conflict', 'The jobs have changed since this order was arranged.');
  }
  const solution = assessOrder(toProblem(instance), order, knownBound);
  verifySolution(input, solution);
  return solution;
}
