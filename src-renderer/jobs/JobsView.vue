<script setup lang="ts">
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import { useGridStore } from './grid-store.ts';
import JobSheet from './JobSheet.vue';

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
</template>
