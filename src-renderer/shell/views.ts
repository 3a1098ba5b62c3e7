import { ChartGantt, ChartPie, FileText, History, Settings2, Table2 } from '@lucide/vue';
import { defineAsyncComponent, h, type Component } from 'vue';
import UiEmptyState from '../ui/UiEmptyState.vue';
import type { View } from '../state/window/view-store.ts';

/** The grid and the charts are most of the program, so each view loads when first shown. */
function lazy(loader: () => Promise<Component>): Component {
  return defineAsyncComponent({
    loader,
    loadingComponent: () => h(UiEmptyState, { title: 'Opening…', busy: true }),
    errorComponent: () =>
      h(UiEmptyState, { title: 'This view could not be opened', text: 'Open it again to retry.' }),
  });
}

export const VIEW_TABS: Record<View, { icon: Component; content: Component }> = {
  jobs: { icon: Table2, content: lazy(() => import('../jobs/JobsView.vue')) },
  plan: { icon: ChartGantt, content: lazy(() => import('../plan/PlanView.vue')) },
  costs: { icon: ChartPie, content: lazy(() => import('../costs/CostsView.vue')) },
  runs: { icon: History, content: lazy(() => import('../runs/RunsView.vue')) },
  report: { icon: FileText, content: lazy(() => import('../report/ReportView.vue')) },
  setup: { icon: Settings2, content: lazy(() => import('../setup/SetupView.vue')) },
};
