import { isDeepStrictEqual } from 'node:util';
import type { ScenarioSummary } from '../../src-core/contract/scenarios.ts';
import type { AppContext } from './context.ts';

/** Each call of the result tells the windows which scenarios have changed, whichever process did it. */
export function watchScenarios({ store, host }: AppContext): () => void {
  const read = (): Map<number, ScenarioSummary> =>
    new Map(store.scenarios.all().map((summary) => [summary.id, summary]));
  const announce = (data: ScenarioSummary): void => host.emit({ name: 'scenarios.changed', data });
  let known = read();

  return () => {
    const before = known;
    known = read();
    for (const [id, summary] of known) {
      if (!isDeepStrictEqual(summary, before.get(id))) announce(summary);
    }
    // A restore or a purge removes a scenario outright.
    for (const [id, summary] of before) {
      if (!known.has(id)) announce({ ...summary, deletedAt: new Date().toISOString() });
    }
  };
}
