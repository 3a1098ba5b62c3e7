import type { PreferenceTable } from '../store/preference-table.ts';

/** A host's own small comforts, such as the window's size. Losing one is never worth an error. */
export type HostMemory = Pick<PreferenceTable, 'get' | 'set'>;

export function hostMemory(preferences: PreferenceTable | undefined): HostMemory {
  function quietly(work: () => unknown): unknown {
    try {
      return work();
    } catch {
      return undefined;
    }
  }

  return {
    get: (key) => quietly(() => preferences?.get(key)),
    set: (key, value) => quietly(() => preferences?.set(key, value)),
  };
}
