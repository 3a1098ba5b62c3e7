import { verifySolution } from '../../src-core/check/verify.ts';
import type { Run } from '../../src-core/contract/runs.ts';
import { withDetailsOf } from '../../src-core/model/planning-input.ts';
import type { HandMove } from '../../src-core/model/run.ts';
import { runWithMoves } from '../../src-core/plans/what-if/run-with-moves.ts';
import type { AppContext } from './context.ts';

/** A run as it is printed and exported: with the moves on screen, and the planner's columns as they are now. */
export function describedRun(
  { runs, scenarios }: AppContext['store'],
  runId: number,
  moves: readonly HandMove[] = [],
): { run: Run; scenarioName: string } {
  const run = runWithMoves(runs.get(runId), moves);
  if (moves.length > 0) verifySolution(run.input, run.solution);
  const { name, input } = scenarios.get(run.scenarioId);
  return { run: { ...run, input: withDetailsOf(run.input, input) }, scenarioName: name };
}
