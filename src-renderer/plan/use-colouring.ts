import { computed, type Ref } from 'vue';
import { z } from 'zod';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { colourGroups, type Colouring } from '../parts/gantt/colouring.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { groupingsOf, type Grouping } from './groupings.ts';

interface ColourChoice {
  groupings: Readonly<Ref<Grouping[]>>;
  /** A grouping's id, or empty to colour by lateness. */
  colourBy: Ref<string>;
  colouring: Readonly<Ref<Colouring | undefined>>;
}

export function useColouring(input: Readonly<Ref<ScenarioInput>>): ColourChoice {
  const preferred = usePreferences().remembered('planColourBy', z.string(), '');
  const groupings = computed(() => groupingsOf(input.value));
  const grouping = computed(() => groupings.value.find(({ id }) => id === preferred.value));
  return {
    groupings,
    colourBy: computed({
      get: () => grouping.value?.id ?? '',
      set: (id) => (preferred.value = id),
    }),
    colouring: computed(() => {
      const nameOf = grouping.value?.nameOf;
      const jobs = input.value.jobs.filter((job) => !job.finished);
      return nameOf && colourGroups(new Map(jobs.map((job) => [job.key, nameOf(job)])));
    }),
  };
}
