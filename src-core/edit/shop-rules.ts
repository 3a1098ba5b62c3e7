import type { ScenarioInput } from '../model/scenario.ts';

export type ShopRules = Pick<ScenarioInput, 'goal' | 'lateness' | 'noPause'>;

/** Sets the rules that are given. A default is left out, so that choosing it again outdates no run. */
export function withRules(input: ScenarioInput, rules: ShopRules): ScenarioInput {
  const { goal: oldGoal, lateness: oldLateness, noPause: oldNoPause, ...rest } = input;
  const { goal = oldGoal, lateness = oldLateness, noPause = oldNoPause } = rules;
  return {
    ...rest,
    ...(goal === 'on-time' && { goal }),
    ...(lateness === 'clock' && { lateness }),
    ...(noPause && { noPause }),
  };
}
