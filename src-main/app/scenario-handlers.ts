import type { Handlers } from '../../src-core/contract/api.ts';
import type {
  Scenario,
  scenarioRequests,
  ScenarioSummary,
} from '../../src-core/contract/scenarios.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import type { AppContext } from './context.ts';
import type { Solves } from './solves.ts';

export function scenarioHandlers(
  { store: { scenarios } }: AppContext,
  solves: Solves,
): Handlers<keyof typeof scenarioRequests> {
  const list = (deleted: boolean): ScenarioSummary[] =>
    scenarios.all().filter(({ deletedAt }) => (deletedAt !== null) === deleted);

  return {
    'scenarios.list': ({ deleted }) => list(deleted),
    'scenarios.get': ({ id }) => scenarios.get(id),
    'scenarios.create': ({ name, input }) => scenarios.create(name, input),
    'scenarios.save': ({ id, revision, input }) => scenarios.save(id, revision, input),
    'scenarios.amend': ({ id, inputHash, changes }) => scenarios.amend(id, inputHash, changes),
    'scenarios.rename': ({ id, name }) => scenarios.rename(id, name),
    'scenarios.duplicate'({ id }): Scenario {
      const { name, input } = scenarios.get(id);
      return scenarios.create(
        nameOfCopy(name, new Set(list(false).map((other) => other.name))),
        input,
      );
    },
    'scenarios.delete'({ id }): null {
      scenarios.setDeleted(id, true);
      // Nothing on screen could stop it any more.
      solves.stop(id);
      return null;
    },
    'scenarios.recover': ({ id }) => scenarios.setDeleted(id, false),
    'scenarios.purge'({ id }): null {
      scenarios.purge(id);
      return null;
    },
  };
}

function nameOfCopy(original: string, taken: ReadonlySet<string>): string {
  const stem = original.replace(/ \(copy( \d+)?\)$/, '');
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? ' (copy)' : ` (copy ${count})`;
    const name = stem.slice(0, LIMITS.textLength - suffix.length) + suffix;
    if (!taken.has(name)) return name;
  }
}
