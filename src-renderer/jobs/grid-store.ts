import type { GridState } from 'ag-grid-community';
import { defineStore, storeToRefs } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { z } from 'zod';
import { createFormatter } from '../../src-core/format/formatter.ts';
import { nextJobKey, type JobKey, type JobRow } from '../../src-core/model/job.ts';
import type { ScheduledJob } from '../../src-core/model/schedule.ts';
import { useCellTextStore } from '../state/scenario/cell-text-store.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useSteeringStore } from '../state/plan/steering-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';

/** What the job grid shows, which outlasts a visit to another view. */
export const useGridStore = defineStore('job-grid', () => {
  const scenarios = useScenarioStore();
  const runs = useRunStore();
  const steering = useSteeringStore();
  const preferences = usePreferences();

  const search = ref('');
  const hidesFinished = ref(false);
  const layout = shallowRef<GridState>({});
  const showsPlan = preferences.remembered('grid.plan', z.boolean(), true);

  /** Filters and widths made for one scenario, or for dates, do not suit another, or numbers. */
  const subject = computed(() => `${scenarios.current?.id} ${scenarios.input.calendar !== null}`);
  const { cellText } = storeToRefs(useCellTextStore());
  /** The last row of the grid. Typing in it adds a job. */
  const blankRow = computed((): JobRow => ({ key: nextJobKey(scenarios.input.jobs), id: '' }));

  const mistakes = computed(() =>
    scenarios.checked.issues.flatMap(({ job, message }) => (job ? [{ ...job, message }] : [])),
  );
  const mistakesByJob = computed(() => Map.groupBy(mistakes.value, ({ key }) => key));

  function mistakeIn(key: JobKey, column?: string): string | undefined {
    return mistakesByJob.value.get(key)?.find(({ field }) => !column || field === column)?.message;
  }

  const planFormat = computed(
    () => runs.shown && createFormatter(runs.shown.input, preferences.locale),
  );
  const plan = computed(() => new Map(steering.plan?.schedule.jobs.map((job) => [job.key, job])));

  function planned({ key, id }: JobRow): ScheduledJob | undefined {
    const job = plan.value.get(key);
    // A new job may have been given the key of a deleted one.
    return job?.id === id ? job : undefined;
  }

  watch(
    subject,
    () => {
      search.value = '';
      hidesFinished.value = false;
      layout.value = {};
    },
    { flush: 'sync' },
  );

  return {
    subject,
    search,
    hidesFinished,
    layout,
    showsPlan,
    cellText,
    blankRow,
    mistakes,
    mistakeIn,
    planFormat,
    planned,
  };
});
