<script setup lang="ts">
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import { useGridStore } from './grid-store.ts';
import JobSheet from './JobSheet.vue';
import MissingRates from './MissingRates.vue';

const scenarios = useScenarioStore();
const grid = useGridStore();
const views = useViewStore();
const settingIssue = (): string | undefined =>
  scenarios.checked.issues.find((issue) => issue.setting)?.message;
</script>

<template>
  <UiBanner v-if="settingIssue()" tone="danger" flush>
    {{ settingIssue() }}
    <template #actions><UiButton @click="views.view = 'setup'">Open Setup</UiButton></template>
  </UiBanner>
  <JobSheet :key="grid.subject" />
  <!-- Below the grid, so that its rows do not move while a job is being typed. -->
  <MissingRates />
</template>
