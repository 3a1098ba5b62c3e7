import { computed, type Ref } from 'vue';
import type { Proof } from '../../src-core/format/gap-words.ts';
import { hasMoney } from '../../src-core/model/money.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import type { Schedule } from '../../src-core/model/schedule.ts';
import { tallyOf } from '../../src-core/plans/analysis/plan-figures.ts';
import { useRunStore } from '../state/runs/run-store.ts';

/** What the run on screen, or the solve under way, proves about a schedule that may differ from its own. */
export function useProof(
  input: Readonly<Ref<ScenarioInput>>,
  schedule: Readonly<Ref<Schedule>>,
): Readonly<Ref<Proof>> {
  const runs = useRunStore();
  const inMoney = computed(() => hasMoney(input.value));

  return computed((): Proof => {
    const { total, base } = schedule.value.cost;
    const { lateJobs } = tallyOf(schedule.value);
    const solution = runs.live?.order ? undefined : runs.shown?.solution;
    const fewestLate = input.value.goal === 'on-time' ? (solution?.fewestLate ?? 0) : undefined;
    const isProven =
      solution?.status === 'optimal' &&
      total <= solution.schedule.cost.total &&
      lateJobs === (fewestLate ?? lateJobs);
    return {
      status: isProven ? 'optimal' : 'feasible',
      total,
      base,
      lowerBound: solution?.lowerBound ?? runs.live?.trace.at(-1)?.lowerBound ?? base,
      hasMoney: inMoney.value,
      lateJobs,
      fewestLate,
    };
  });
}
