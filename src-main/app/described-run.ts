import type { Run } from '../../src-core/contract/runs.ts';
import { withDetailsOf } from '../../src-core/model/planning-input.ts';
import type { AppContext } from './context.ts';

/** A run as it is printed and exported: with the planner's own columns as they are now. */
export function describedRun(
  { runs, scenarios }: AppContext['store'],
  runId: number,
): { run: Run; scenarioName: string } {
  const run = runs.get(runId);
  const { name, input } = scenarios.get(run.scenarioId);
  return { run: { ...run, input: withDetailsOf(run.input, input) }, scenarioName: name };
}
