import { defineStore } from 'pinia';
import { computed } from 'vue';
import {
  defaultSettings,
  solveSettingsSchema,
  type SolveSettings,
} from '../../../src-core/model/run.ts';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { usePreferences } from '../window/preferences-store.ts';

/** The method and limits for the next solve, remembered between sessions. */
export const useSolveSettings = defineStore('solve-settings', () => {
  const preferences = usePreferences();
  const chosen = preferences.remembered('solveSettings', solveSettingsSchema.nullable(), null);
  const cores = computed(() => Math.min(preferences.session?.cores ?? 1, LIMITS.threads));
  const settings = computed(() => chosen.value ?? defaultSettings(cores.value));

  /** Returns false, and changes nothing, where a value is out of range. */
  function change(changes: Partial<Record<keyof SolveSettings, unknown>>): boolean {
    const { data } = solveSettingsSchema.safeParse({ ...settings.value, ...changes });
    if (data) chosen.value = data;
    return data !== undefined;
  }

  function reset(): void {
    chosen.value = null;
  }

  return { settings, cores, change, reset };
});
