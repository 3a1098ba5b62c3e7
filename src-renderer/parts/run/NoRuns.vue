<script setup lang="ts">
import type { Component } from 'vue';
import { useScenarioStore } from '../../state/scenario/scenario-store.ts';
import { useViewStore } from '../../state/window/view-store.ts';
import { useRunStore } from '../../state/runs/run-store.ts';
import UiButton from '../../ui/UiButton.vue';
import UiEmptyState from '../../ui/UiEmptyState.vue';

defineProps<{ icon: Component; title: string; text: string }>();

const runs = useRunStore();
const scenarios = useScenarioStore();
const views = useViewStore();
</script>

<template>
  <UiEmptyState v-if="runs.solving" title="Optimising…" busy />
  <UiEmptyState v-else-if="runs.isLoading" title="Opening the runs…" busy />
  <UiEmptyState v-else :icon="icon" :title="title" :text="text">
    <UiButton
      v-if="scenarios.checked.instance?.jobs.length"
      variant="primary"
      @click="runs.optimise()"
    >
      Make a plan
    </UiButton>
    <UiButton v-else variant="primary" @click="views.view = 'jobs'">Go to the jobs</UiButton>
  </UiEmptyState>
</template>
