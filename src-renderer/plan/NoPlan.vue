<script setup lang="ts">
import { ChartGantt, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { describeIssue } from '../../src-core/check/issue.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import UiButton from '../ui/UiButton.vue';
import UiEmptyState from '../ui/UiEmptyState.vue';

const scenarios = useScenarioStore();
const runs = useRunStore();
const views = useViewStore();

const issue = computed(() => scenarios.checked.issues.at(0));
</script>

<template>
  <UiEmptyState v-if="runs.solving" busy title="Making the first plan…" />
  <UiEmptyState v-else-if="runs.isLoading" busy title="Opening the plan…" />
  <UiEmptyState
    v-else-if="issue"
    :icon="TriangleAlert"
    title="Something needs correcting first"
    :text="describeIssue(issue)"
  >
    <UiButton variant="primary" @click="views.view = issue.job ? 'jobs' : 'setup'">
      {{ issue.job ? 'Go to the jobs' : 'Go to the setup' }}
    </UiButton>
  </UiEmptyState>
  <UiEmptyState
    v-else-if="!scenarios.checked.instance?.jobs.length"
    :icon="ChartGantt"
    title="There are no jobs to plan"
    text="Type, paste or import your orders first."
  >
    <UiButton variant="primary" @click="views.view = 'jobs'">Go to the jobs</UiButton>
  </UiEmptyState>
  <UiEmptyState
    v-else
    :icon="ChartGantt"
    title="No plan yet"
    text="Dueline finds the order, the times and the speeds that best meet your goal. The first plan appears at once, and improves as you watch."
  >
    <UiButton variant="primary" @click="runs.optimise()">Make a plan</UiButton>
  </UiEmptyState>
</template>
