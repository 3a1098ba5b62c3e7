import type { Goal, ScenarioInput } from '../model/scenario.ts';

/** Without money figures, the least cost is the least lateness. */
export function goalLabel(goal: Goal, hasMoney: boolean): string {
  if (goal === 'on-time') return 'Most orders on time';
  return hasMoney ? 'Least cost' : 'Least lateness';
}

/** For a scenario that counts in dates. */
export function latenessWords({ lateness }: Pick<ScenarioInput, 'lateness'>): string {
  return lateness === 'clock'
    ? 'Lateness counts by the clock, nights and weekends included.'
    : 'Lateness counts working time.';
}
