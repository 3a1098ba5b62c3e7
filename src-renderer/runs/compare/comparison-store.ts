import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { RunSummary } from '../../../src-core/contract/runs.ts';
import { useScenarioStore } from '../../state/scenario/scenario-store.ts';
import { useRunStore } from '../../state/runs/run-store.ts';

export interface RunChoice {
  scenarioId: number;
  /** Null where the scenario has no runs. */
  runId: number | null;
}

/** The two runs being compared. They outlast a look at another tab, but not a change of scenario. */
export const useComparisonStore = defineStore('comparison', () => {
  const scenarios = useScenarioStore();
  const runs = useRunStore();
  const choices = shallowRef<RunChoice[] | null>(null);

  /** Makes up a pair with the plan on screen, the published one or the newest. The older comes first. */
  function open(ticked: readonly RunSummary[]): void {
    const scenario = scenarios.current;
    if (!scenario) return;
    const wanted = [
      ...ticked.map(({ id }) => id),
      runs.shown?.id,
      scenario.publishedRunId,
      ...runs.summaries.slice(0, 2).map(({ id }) => id),
    ];
    const ids = [...new Set(wanted)].filter((id) => typeof id === 'number').slice(0, 2);
    choices.value = [Math.min(...ids), Math.max(...ids)].map((runId) => ({
      scenarioId: scenario.id,
      runId,
    }));
  }

  function choose(side: number, choice: RunChoice): void {
    choices.value = choices.value?.with(side, choice) ?? null;
  }

  function swap(): void {
    choices.value = choices.value?.toReversed() ?? null;
  }

  function close(): void {
    choices.value = null;
  }

  watch(() => scenarios.current?.id, close);
  return { choices, open, choose, swap, close };
});
