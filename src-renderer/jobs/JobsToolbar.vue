<script setup lang="ts">
import { ChevronDown, FastForward, FilterX, FolderOpen, Plus, Share } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { isOver } from '../../src-core/model/job-status.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useCommandStore } from '../state/window/command-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import UiButton from '../ui/UiButton.vue';
import UiMenu from '../ui/UiMenu.vue';
import ColumnPicker from './ColumnPicker.vue';
import { useGridStore } from './grid-store.ts';
import type { JobGrid } from './job-grid.ts';
import { jobMenu } from './job-menu.ts';

const { jobGrid } = defineProps<{ jobGrid: JobGrid }>();
const scenarios = useScenarioStore();
const commands = useCommandStore();
const grid = useGridStore();
const searchBox = useTemplateRef('searchBox');

const hasFinished = computed(() => scenarios.input.jobs.some(isOver));
const hasSelection = computed(
  () => jobGrid.sheet.selected.value?.rows.some((job) => job !== grid.blankRow) ?? false,
);

useCommand('jobs.add', () => jobGrid.add());
useCommand('jobs.fill-down', jobGrid.fillDown, hasSelection);
useCommand('jobs.delete', jobGrid.remove, hasSelection);
useCommand('edit.find', () => searchBox.value?.select());
</script>

<template>
  <div class="toolbar">
    <UiButton :icon="Plus" @click="jobGrid.add()">Add job</UiButton>
    <UiMenu :groups="jobMenu(jobGrid)" @closed="jobGrid.sheet.refocus()">
      <UiButton>Selection <ChevronDown :size="14" aria-hidden="true" /></UiButton>
    </UiMenu>
    <UiButton variant="ghost" :icon="FolderOpen" @click="commands.run('file.import')"
      >Import…</UiButton
    >
    <UiButton variant="ghost" :icon="Share" @click="commands.run('file.export')">Export…</UiButton>
    <UiButton
      variant="ghost"
      :icon="FastForward"
      :disabled="!commands.isEnabled('plan.replan')"
      @click="commands.run('plan.replan')"
    >
      Replan from now…
    </UiButton>
    <span class="spacer" />
    <label v-if="hasFinished || grid.hidesFinished" class="row">
      <input v-model="grid.hidesFinished" type="checkbox" /> Hide finished
    </label>
    <UiButton
      v-if="grid.layout.filter"
      :icon="FilterX"
      label="Clear filters"
      @click="jobGrid.clearFilters"
    />
    <input
      ref="searchBox"
      v-model="grid.search"
      type="search"
      placeholder="Find in any column"
      aria-label="Find in any column"
      @keydown.enter.prevent="jobGrid.sheet.goTo({ row: 0, column: 0 })"
    />
    <ColumnPicker />
  </div>
</template>

<style scoped>
[type='search'] {
  width: 170px;
}
</style>
