<script setup lang="ts">
import './job-grid.css';
import { FolderOpen, Table2 } from '@lucide/vue';
import {
  ContextMenuContent,
  ContextMenuPortal,
  ContextMenuRoot,
  ContextMenuTrigger,
} from 'reka-ui';
import { onMounted, shallowRef, useTemplateRef } from 'vue';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useCommandStore } from '../state/window/command-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import UiButton from '../ui/UiButton.vue';
import UiEmptyState from '../ui/UiEmptyState.vue';
import UiMenuItems from '../ui/UiMenuItems.vue';
import { mountJobGrid, type JobGrid } from './job-grid.ts';
import { jobMenu } from './job-menu.ts';
import JobsStatus from './JobsStatus.vue';
import JobsToolbar from './JobsToolbar.vue';
import SetColumnDialog from './SetColumnDialog.vue';

const scenarios = useScenarioStore();
const runs = useRunStore();
const commands = useCommandStore();
const host = useTemplateRef('host');
const jobGrid = shallowRef<JobGrid | null>(null);

onMounted(() => (jobGrid.value = host.value && mountJobGrid(host.value)));
</script>

<template>
  <JobsToolbar v-if="jobGrid" :job-grid="jobGrid" />
  <ContextMenuRoot :modal="false">
    <ContextMenuTrigger as="div" class="sheet">
      <div ref="host" class="job-grid" :class="{ 'out-of-date': runs.isOutOfDate }" />
      <UiEmptyState
        v-if="scenarios.input.jobs.length === 0"
        class="no-jobs"
        :icon="Table2"
        title="No jobs yet"
        text="Type in the first row, paste from a spreadsheet, or import a file. A job needs only a duration, and usually has a due date."
      >
        <UiButton :icon="FolderOpen" @click="commands.run('file.import')">Import a file…</UiButton>
      </UiEmptyState>
    </ContextMenuTrigger>
    <ContextMenuPortal>
      <ContextMenuContent
        class="menu"
        :collision-padding="8"
        @close-auto-focus.prevent="jobGrid?.sheet.refocus()"
      >
        <UiMenuItems v-if="jobGrid" :groups="jobMenu(jobGrid)" />
      </ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
  <template v-if="jobGrid">
    <JobsStatus :job-grid="jobGrid" />
    <SetColumnDialog :job-grid="jobGrid" />
  </template>
</template>

<style>
.sheet:has(> .job-grid) {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.job-grid + .no-jobs {
  position: absolute;
  inset: 80px 0 20px;
}
</style>
