import { machinesOf } from '../../src-core/model/instance.ts';
import { scheduleAt } from '../../src-core/model/shop-schedule.ts';
import type { Span } from '../../src-core/calendar/plan-time.ts';
import type { JobKey } from '../../src-core/model/job.ts';
import { requireInstance } from '../../src-core/check/check-scenario.ts';
import { splitOrder, orderFromKeys } from '../../src-core/model/order.ts';
import { assessOrder, toShop } from '../../src-core/solver/index.ts';
import type { RunRecord, Solution } from '../../src-core/model/run.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { verifySolution } from '../../src-core/check/verify.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import { APP_VERSION } from '../system/installation.ts';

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

/** An order that did not come straight from the solver, verified, at these spans or else at its best times. */
export function solutionOfOrder(
  input: ScenarioInput,
  keys: JobKey[],
  provenBounds: readonly number[],
  spans?: readonly Span[],
): Solution {
  const instance = requireInstance(input);
  const order = orderFromKeys(instance, keys);
  if (splitOrder(order, machinesOf(instance).length).flat().length !== instance.jobs.length) {
    throw new DuelineError('conflict', 'The jobs have changed since this order was arranged.');
  }
  const placed = spans && scheduleAt(instance, order, spans);
  const solution = assessOrder(toShop(instance), order, provenBounds, placed);
  verifySolution(input, solution);
  return solution;
}
