import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { spansIn, keysOf, orderFromKeys, runningOrder } from '../../../src-core/model/order.ts';
import { inPlaceOf } from '../../../src-core/model/planning-input.ts';
import { completeShopOrder, toShop } from '../../../src-core/solver/index.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import { lockJobs, unlockJob } from '../../../src-core/plans/what-if/lock-jobs.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import { useScenarioStore } from '../scenario/scenario-store.ts';
import { useRunStore } from '../runs/run-store.ts';

export interface PlanEdits {
  /** Changes the scenario, and keeps the schedule's order as a run of the changed one. */
  apply(name: string, input: ScenarioInput, schedule: Schedule): Promise<void>;
  /** Makes this plan the scenario's, at the very times it has. */
  adopt(name: string, plan: Plan): Promise<void>;
  lock(plan: Plan, keys: ReadonlySet<JobKey>): Promise<void>;
  unlock(plan: Plan, key: JobKey): Promise<void>;
}

/** Each edit ends in a run, so that the plan on screen is not left out of date. */
export function usePlanEdits(): PlanEdits {
  const scenarios = useScenarioStore();
  const runs = useRunStore();

  /** The input comes from a run, and the planner's own columns may have been edited since. */
  function edit(name: string, input: ScenarioInput): void {
    scenarios.edit(name, input === scenarios.input ? input : inPlaceOf(input, scenarios.input));
  }

  async function apply(name: string, input: ScenarioInput, schedule: Schedule): Promise<void> {
    const instance = requireInstance(input);
    const known = orderFromKeys(instance, runningOrder(instance, schedule));
    const order = keysOf(instance, completeShopOrder(toShop(instance), known));
    edit(name, input);
    await runs.keep(order, name.slice(0, LIMITS.textLength));
  }

  return {
    apply,
    async adopt(name, { input, schedule }): Promise<void> {
      const order = runningOrder(input, schedule);
      edit(name, input);
      await runs.keep(order, name.slice(0, LIMITS.textLength), spansIn(schedule, order));
    },
    lock({ input, instance, schedule }, keys): Promise<void> {
      const jobs = schedule.jobs.filter(({ key }) => keys.has(key));
      const name = jobs.length === 1 ? `Lock “${jobs[0].id}”` : `Lock ${jobs.length} jobs`;
      return apply(name, lockJobs(input, instance.workingTime, jobs), schedule);
    },
    unlock({ input, schedule }, key): Promise<void> {
      const id = schedule.jobs.find((job) => job.key === key)?.id;
      return apply(`Unlock “${id}”`, unlockJob(input, key), schedule);
    },
  };
}
