import { defineStore } from 'pinia';
import { computed } from 'vue';
import { createCellText } from '../../../src-core/edit/cell-text.ts';
import { usePreferences } from '../window/preferences-store.ts';
import { useScenarioStore } from './scenario-store.ts';

/** How the open scenario's cells are written. It is shared, since Intl's formats are slow to make. */
export const useCellTextStore = defineStore('cell-text', () => {
  const scenarios = useScenarioStore();
  const preferences = usePreferences();
  const calendar = computed(() => scenarios.input.calendar);
  return {
    cellText: computed(() =>
      createCellText({ locale: preferences.locale, calendar: calendar.value }),
    ),
  };
});
