import { DuelineError } from '../../src-core/base/errors.ts';
import type { RequestOf } from '../../src-core/contract/api.ts';
import type { OfferKind, Run } from '../../src-core/contract/runs.ts';
import { highestBounds, withBounds, type Bounds } from '../../src-core/model/known-bounds.ts';
import type { RunRecord, Solution } from '../../src-core/model/run.ts';
import { solve } from '../solver/solve.ts';
import type { Store } from '../store/open-store.ts';
import { WORKER_FILE } from '../system/installation.ts';
import { newRunRecord } from './run-records.ts';

/** Results that wait for the planner's choice. Only the chosen one is stored. */
export interface Offers {
  search(request: RequestOf<'runs.offer'>): Promise<Solution>;
  accept(request: RequestOf<'runs.accept'>): Run;
  stop(scenarioId: number): void;
}

interface Offer {
  scenarioId: number;
  kind: OfferKind;
  planHash: string;
  stop: AbortController;
  result?: Pick<RunRecord, 'settings' | 'solution' | 'trace' | 'outcome'>;
}

export function createOffers(store: Store, shutdown: AbortSignal): Offers {
  let offers: Offer[] = [];

  function drop(isDropped: (offer: Offer) => boolean): void {
    for (const offer of offers.filter(isDropped)) offer.stop.abort();
    offers = offers.filter((offer) => !isDropped(offer));
  }

  function boundsFor(planHash: string): Bounds {
    const found = offers.flatMap((offer) =>
      offer.planHash === planHash ? (offer.result?.solution ?? []) : [],
    );
    return highestBounds([store.runs.bestBounds(planHash), ...found]);
  }

  return {
    async search({ scenarioId, kind, settings, keep }): Promise<Solution> {
      const { input, planHash } = store.scenarios.get(scenarioId);
      const { lowerBound: knownBound, fewestLate: knownFewestLate } = boundsFor(planHash);
      const offer: Offer = { scenarioId, kind, planHash, stop: new AbortController() };
      drop((other) => other.scenarioId === scenarioId && other.kind === kind);
      offers.push(offer);
      const { error, ...result } = await solve(
        { input, settings, startOrder: keep.order, keep, knownBound, knownFewestLate },
        { workerFile: WORKER_FILE, signal: AbortSignal.any([offer.stop.signal, shutdown]) },
      );
      if (error) throw new DuelineError(error.code, error.message);
      offer.result = { ...result, settings };
      return result.solution;
    },
    accept({ scenarioId, kind, name }): Run {
      const { input, planHash } = store.scenarios.get(scenarioId);
      const offer = offers.find((each) => each.scenarioId === scenarioId && each.kind === kind);
      if (!offer?.result || offer.planHash !== planHash)
        throw new DuelineError('conflict', 'This plan is no longer on offer. Optimise again.');
      const solution = withBounds(offer.result.solution, boundsFor(planHash));
      const record = newRunRecord({ ...offer.result, input, solution });
      const run = store.runs.add(scenarioId, { ...record, name });
      drop((other) => other.scenarioId === scenarioId);
      return run;
    },
    stop(scenarioId): void {
      for (const offer of offers) if (offer.scenarioId === scenarioId) offer.stop.abort();
    },
  };
}
