<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { z } from 'zod';
import ExportHost from '../files/ExportHost.vue';
import ImportHost from '../files/ImportHost.vue';
import { useReportCommands } from '../report/use-report-commands.ts';
import SaveProblem from '../scenarios/SaveProblem.vue';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import ScenarioDialogs from '../scenarios/ScenarioDialogs.vue';
import ScenarioSidebar from '../scenarios/ScenarioSidebar.vue';
import WelcomeView from '../scenarios/WelcomeView.vue';
import ReplanDialog from '../replan/ReplanDialog.vue';
import OffersHost from '../solve/offers/OffersHost.vue';
import HelpHost from '../help/HelpHost.vue';
import { useMedia } from '../ui/use-media.ts';
import AppHeader from './AppHeader.vue';
import { usePreferences } from '../state/window/preferences-store.ts';
import PreferencesDialog from './PreferencesDialog.vue';
import { useCommand } from '../state/window/use-command.ts';
import { useUndoCommands } from './use-undo-commands.ts';
import ViewTabs from './ViewTabs.vue';

const scenarios = useScenarioStore();
const isNarrow = useMedia('(width < 1100px)');
// A narrow window needs its width for the plan, so it has a choice of its own.
const inWide = usePreferences().remembered('sidebar', z.boolean(), true);
const inNarrow = usePreferences().remembered('narrowSidebar', z.boolean(), false);
const showsSidebar = computed({
  get: () => (isNarrow.value ? inNarrow : inWide).value,
  set: (shows) => ((isNarrow.value ? inNarrow : inWide).value = shows),
});

useUndoCommands();
useReportCommands();
useCommand('view.sidebar', () => (showsSidebar.value = !showsSidebar.value));
watchEffect(() => {
  document.title = scenarios.current ? `${scenarios.current.name} – Dueline` : 'Dueline';
});
</script>

<template>
  <div class="window">
    <ScenarioSidebar v-if="showsSidebar && scenarios.list.length > 0" />
    <main>
      <template v-if="scenarios.current">
        <AppHeader />
        <ViewTabs><SaveProblem /></ViewTabs>
        <ReplanDialog />
        <OffersHost />
      </template>
      <WelcomeView v-else />
    </main>
  </div>
  <ScenarioDialogs />
  <ImportHost />
  <ExportHost />
  <PreferencesDialog />
  <HelpHost />
</template>

<style scoped>
.window {
  display: flex;
  flex: 1;
  min-height: 0;
}

main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
</style>
