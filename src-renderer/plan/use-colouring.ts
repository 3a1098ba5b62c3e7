import { computed, type Ref } from 'vue';
import { z } from 'zod';
import type { Instance } from '../../src-core/model/instance.ts';
import { withDetailsOf } from '../../src-core/model/planning-input.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { colourGroups, type Colouring } from '../parts/gantt/colouring.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { groupingsOf, type Grouping } from './groupings.ts';

interface ColourChoice {
  groupings: Readonly<Ref<Grouping[]>>;
  /** A grouping's id, or empty to colour by lateness. */
  colourBy: Ref<string>;
  colouring: Readonly<Ref<Colouring | undefined>>;
}

export function useColouring(
  input: Readonly<Ref<ScenarioInput>>,
  instance: Readonly<Ref<Instance>>,
): ColourChoice {
  const preferred = usePreferences().remembered('planColourBy', z.string(), '');
  const scenarios = useScenarioStore();
  const described = computed(() => {
    const planned = new Set(instance.value.jobs.map(({ key }) => key));
    const jobs = input.value.jobs.filter(({ key }) => planned.has(key));
    return withDetailsOf({ ...input.value, jobs }, scenarios.input);
  });
  const groupings = computed(() => groupingsOf(described.value, instance.value));
  const grouping = computed(() => groupings.value.find(({ id }) => id === preferred.value));
  return {
    groupings,
    colourBy: computed({
      get: () => grouping.value?.id ?? '',
      set: (id) => (preferred.value = id),
    }),
    colouring: computed(() => {
      const nameOf = grouping.value?.nameOf;
      const { jobs } = described.value;
      return nameOf && colourGroups(new Map(jobs.map((job) => [job.key, nameOf(job)])));
    }),
  };
}
