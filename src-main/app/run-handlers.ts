import { withBounds } from '../../src-core/model/known-bounds.ts';
import type { Handlers } from '../../src-core/contract/api.ts';
import type { Run, runRequests, RunSummary } from '../../src-core/contract/runs.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { onlyAddsLocks } from '../../src-core/plans/what-if/only-adds-locks.ts';
import { orderAfter } from '../../src-core/plans/what-if/run-with-moves.ts';
import { recoverInterruptedRuns } from './checkpoints.ts';
import type { AppContext } from './context.ts';
import { newRunRecord, solutionOfOrder } from './run-records.ts';
import type { Solves } from './solves.ts';

export function runHandlers(
  { store }: AppContext,
  solves: Solves,
): Handlers<keyof typeof runRequests> {
  const { runs, scenarios } = store;

  /** A lock only takes choices away, so a bound from before it still holds. */
  function boundBeforeLocks(
    scenarioId: number,
    runId: number | undefined,
    input: ScenarioInput,
  ): number {
    const earlier = runs.list(scenarioId).find(({ id }) => id === runId);
    return earlier && onlyAddsLocks(runs.get(earlier.id).input, input) ? earlier.lowerBound : 0;
  }

  return {
    'runs.list'({ scenarioId }): RunSummary[] {
      if (!solves.isSolving(scenarioId)) recoverInterruptedRuns(store, scenarioId);
      return runs.list(scenarioId);
    },
    'runs.get': ({ id }) => runs.get(id),
    'runs.get-result': ({ id }) => runs.result(id),
    'runs.solve'(request): null {
      solves.start(request);
      return null;
    },
    'runs.stop'({ scenarioId }): null {
      solves.stop(scenarioId);
      return null;
    },
    'runs.keep'({ scenarioId, order, spans, name, basedOn }): Run {
      const { input, planHash } = scenarios.get(scenarioId);
      const known = runs.bestBounds(planHash);
      const bounds = [known.lowerBound, boundBeforeLocks(scenarioId, basedOn, input)];
      const solution = withBounds(solutionOfOrder(input, order, bounds, spans), known);
      const record = newRunRecord({
        input,
        settings: null,
        outcome: 'finished',
        solution,
        trace: [],
      });
      return runs.add(scenarioId, { ...record, name });
    },
    'runs.offer': solves.offer,
    'runs.accept': solves.accept,
    'runs.trial': solves.trial,
    'runs.annotate': ({ id, name, note }) => runs.annotate(id, name, note),
    'runs.set-moves'({ id, moves }): null {
      // Refuses moves that do not fit the run.
      orderAfter(runs.get(id), moves);
      runs.setMoves(id, moves);
      return null;
    },
    'runs.publish'({ scenarioId, runId }): null {
      runs.publish(scenarioId, runId);
      return null;
    },
    'runs.delete'({ id }): null {
      runs.setDeleted(id, true);
      return null;
    },
    'runs.recover': ({ id }) => runs.setDeleted(id, false),
  };
}
