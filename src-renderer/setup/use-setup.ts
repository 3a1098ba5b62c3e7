import { changeMachine, type MachineSettings } from '../../src-core/edit/machines.ts';
import { withRules, type ShopRules } from '../../src-core/edit/shop-rules.ts';
import { computed, type ComputedRef } from 'vue';
import type { InputIssue } from '../../src-core/check/issue.ts';
import type { Calendar } from '../../src-core/calendar/calendar.ts';
import type { Changeovers, ScenarioInput } from '../../src-core/model/scenario.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';

interface Setup {
  input: ComputedRef<ScenarioInput>;
  /** Each change is one undoable step with that label. */
  change(label: string, part: Partial<ScenarioInput>): void;
  changeCalendar(label: string, part: Partial<Calendar>): void;
  changeChangeovers(label: string, part: Partial<Changeovers>): void;
  changeRules(label: string, rules: ShopRules): void;
  changeMachine(what: string, index: number, settings: MachineSettings): void;
  issues: ComputedRef<InputIssue[]>;
}

export function useSetup(): Setup {
  const scenarios = useScenarioStore();
  const change: Setup['change'] = (label, part) =>
    scenarios.edit(label, { ...scenarios.input, ...part });

  return {
    input: computed(() => scenarios.input),
    issues: computed(() => scenarios.checked.issues.filter((issue) => issue.setting)),
    change,
    changeCalendar(label, part): void {
      const { calendar } = scenarios.input;
      if (calendar) change(label, { calendar: { ...calendar, ...part } });
    },
    changeMachine(what, index, settings): void {
      const { input } = scenarios;
      scenarios.edit(
        `${what} of “${input.machines?.[index].name}”`,
        changeMachine(input, index, settings),
      );
    },
    changeRules: (label, rules) => scenarios.edit(label, withRules(scenarios.input, rules)),
    changeChangeovers: (label, part) =>
      change(label, { changeovers: { ...scenarios.input.changeovers, ...part } }),
  };
}
