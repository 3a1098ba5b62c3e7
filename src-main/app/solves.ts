import { setImmediate } from 'node:timers/promises';
import { type ScenarioInput } from '../../src-core/model/scenario.ts';
import { runningOrder } from '../../src-core/model/order.ts';
import type { RequestOf } from '../../src-core/contract/api.ts';
import type { RunEvents } from '../../src-core/contract/runs.ts';
import { DuelineError, toErrorData } from '../../src-core/base/errors.ts';
import { requireInstance } from '../../src-core/check/check-scenario.ts';
import type { JobKey } from '../../src-core/model/job.ts';
import { defaultSettings, type Solution } from '../../src-core/model/run.ts';
import { solve, type SolveRequest } from '../solver/solve.ts';
import { explainStoreError } from '../store/store-error.ts';
import { writeCheckpoints } from './checkpoints.ts';
import type { AppContext } from './context.ts';
import { WORKER_FILE } from '../system/installation.ts';
import { createOffers, type Offers } from './offers.ts';
import { newRunRecord } from './run-records.ts';

type Ending = Omit<RunEvents['runs.ended'], 'scenarioId'>;

/** The solves under way in this process: at most one for each scenario. */
export interface Solves {
  start(request: RequestOf<'runs.solve'>): void;
  stop(scenarioId: number): void;
  offer: Offers['search'];
  accept: Offers['accept'];
  trial(request: RequestOf<'runs.trial'>): Promise<Solution>;
  isSolving(scenarioId: number): boolean;
  isBusy(): boolean;
  /** For shutting down. Resolves once each has been stored as an interrupted run. */
  interruptAll(): Promise<void>;
}

export function createSolves({ store, host }: AppContext): Solves {
  const active = new Map<number, { stop: AbortController; ended: Promise<void> }>();
  const shutdown = new AbortController();
  const offers = createOffers(store, shutdown.signal);

  function newestOrder(scenarioId: number, input: ScenarioInput): JobKey[] | undefined {
    const newest = store.runs.list(scenarioId).at(0);
    return newest && runningOrder(input, store.runs.result(newest.id).solution.schedule);
  }

  async function solveAndStore(
    scenarioId: number,
    request: SolveRequest,
    stop: AbortSignal,
  ): Promise<Ending> {
    const { input, settings } = request;
    const checkpoint = writeCheckpoints(store, scenarioId, input, settings);
    // Checking, preparing and storing each take a while for a long list. Requests get a turn between.
    await setImmediate();
    const { error, ...result } = await solve(request, {
      workerFile: WORKER_FILE,
      signal: AbortSignal.any([stop, shutdown.signal]),
      onProgress(progress): void {
        checkpoint.note(progress);
        host.emit({ name: 'runs.progress', data: { scenarioId, progress } });
      },
    })
      .finally(checkpoint.stop)
      .catch((refusal) => {
        checkpoint.discard();
        throw refusal;
      });

    await setImmediate();
    const outcome = result.outcome === 'stopped' && !stop.aborted ? 'interrupted' : result.outcome;
    // Where this fails the checkpoint stays, and becomes a run once the disk allows.
    const run = store.transaction(() => {
      checkpoint.discard();
      return store.runs.add(scenarioId, newRunRecord({ ...result, input, settings, outcome }));
    });
    return { runId: run.id, error };
  }

  function start({ scenarioId, settings, startOrder }: RequestOf<'runs.solve'>): void {
    if (active.has(scenarioId))
      throw new DuelineError('conflict', 'This scenario is already being optimised.');
    const { input, planHash } = store.scenarios.get(scenarioId);
    const instance = requireInstance(input);
    const known = store.runs.bestBounds(planHash);
    const request = {
      input,
      instance,
      settings,
      startOrder: startOrder ?? newestOrder(scenarioId, input),
      knownBound: known.lowerBound,
      knownFewestLate: known.fewestLate,
    };
    const stop = new AbortController();
    const ended = solveAndStore(scenarioId, request, stop.signal)
      .catch((cause) => ({
        runId: null,
        error: toErrorData(explainStoreError(cause, store.folder)),
      }))
      .then((ending) => {
        active.delete(scenarioId);
        host.emit({ name: 'runs.ended', data: { scenarioId, ...ending } });
      });
    active.set(scenarioId, { stop, ended });
  }

  async function trial({
    input,
    startOrder,
    seconds,
    keep,
  }: RequestOf<'runs.trial'>): Promise<Solution> {
    const settings = { ...defaultSettings(1), timeLimit: seconds };
    const { solution, error } = await solve(
      { input, settings, startOrder, keep },
      { workerFile: WORKER_FILE, signal: shutdown.signal },
    );
    if (error) throw new DuelineError(error.code, error.message);
    return solution;
  }

  return {
    start,
    stop(scenarioId): void {
      active.get(scenarioId)?.stop.abort();
      offers.stop(scenarioId);
    },
    offer: offers.search,
    accept: offers.accept,
    trial,
    isSolving: (scenarioId) => active.has(scenarioId),
    isBusy: () => active.size > 0,
    async interruptAll(): Promise<void> {
      shutdown.abort();
      await Promise.all([...active.values()].map(({ ended }) => ended));
    },
  };
}
