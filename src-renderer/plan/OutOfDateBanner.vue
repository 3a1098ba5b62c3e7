<script setup lang="ts">
import type { Schedule } from '../../src-core/model/schedule.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import { usePlanEdits } from '../state/plan/use-plan-edits.ts';

defineProps<{ schedule: Schedule }>();

const scenarios = useScenarioStore();
const runs = useRunStore();
const views = useViewStore();
const edits = usePlanEdits();
</script>

<template>
  <UiBanner tone="warning" flush>
    <strong>This plan is out of date.</strong>
    The scenario has changed since it was made.
    <template #actions>
      <template v-if="scenarios.checked.instance?.jobs.length">
        <UiButton @click="edits.apply('Same order, new times', scenarios.input, schedule)">
          Keep the order, update the times
        </UiButton>
        <UiButton @click="runs.optimise()">Plan again</UiButton>
      </template>
      <UiButton v-else @click="views.view = 'jobs'">Check the jobs</UiButton>
    </template>
  </UiBanner>
</template>
