import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { z } from 'zod';
import { defaultPaper, PAPERS, REPORT_SECTIONS } from '../../src-core/report/report-options.ts';
import { call } from '../bridge/client.ts';
import { receiveFile } from '../bridge/deliver.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useSteeringStore } from '../state/plan/steering-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { useToasts } from '../ui/toast-store.ts';
import { useReportScope } from './use-report-scope.ts';

type Output = 'report.print' | 'report.pdf';

/** The planner's choices for the report, which hold for the menu's Print as for the view's. */
export const useReportStore = defineStore('report', () => {
  const preferences = usePreferences();
  const scenarios = useScenarioStore();
  const runs = useRunStore();
  const steering = useSteeringStore();
  const toasts = useToasts();

  const paper = preferences.remembered(
    'reportPaper',
    z.enum(PAPERS),
    defaultPaper(preferences.locale),
  );
  const sections = preferences.remembered(
    'reportSections',
    z.array(z.enum(REPORT_SECTIONS)).min(1),
    [...REPORT_SECTIONS],
  );
  const hidesCosts = preferences.remembered('reportHidesCosts', z.boolean(), false);
  const { chosen: scope, ...scopeChoices } = useReportScope();
  const options = computed(() => ({
    ...scope.value,
    hidesCosts: hidesCosts.value,
    paper: paper.value,
    sections: sections.value,
    locale: preferences.locale,
    readerZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
  }));
  const underWay = shallowRef<Output | null>(null);

  async function produce(output: Output): Promise<void> {
    const run = runs.shown;
    if (!run || underWay.value) return;
    underWay.value = output;
    try {
      // Main prints the planner's own columns as they are saved.
      await scenarios.flush().catch(toasts.error);
      const delivery = await call(output, {
        runId: run.id,
        moves: [...steering.moves],
        ...options.value,
      });
      if (delivery.kind === 'saved') toasts.show(`Saved as ${delivery.name}.`);
      if (delivery.kind === 'print' && output === 'report.pdf') {
        toasts.show('In the print dialog, choose “Save as PDF” as the printer.');
      }
      await receiveFile(delivery);
    } finally {
      underWay.value = null;
    }
  }

  return { ...scopeChoices, hidesCosts, paper, sections, options, underWay, produce };
});
