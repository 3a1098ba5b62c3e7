<script setup lang="ts">
import type { Component } from 'vue';
import type { Run } from '../../../src-core/contract/runs.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import { useSteeringStore } from '../../state/plan/steering-store.ts';
import { useRunStore } from '../../state/runs/run-store.ts';
import UiBanner from '../../ui/UiBanner.vue';
import UiButton from '../../ui/UiButton.vue';
import NoRuns from './NoRuns.vue';

defineProps<{ icon: Component; emptyTitle: string; emptyText: string }>();
defineSlots<{ default(props: { run: Run; instance: Instance }): unknown }>();

const runs = useRunStore();
const steering = useSteeringStore();
</script>

<template>
  <div class="view">
    <template v-if="steering.runOnScreen && runs.shownInstance">
      <UiBanner v-if="runs.solving" flush>
        Optimising. This is the earlier plan, until the new one is ready.
      </UiBanner>
      <UiBanner v-else-if="runs.isOutOfDate" tone="warning" flush>
        This plan is out of date: the scenario has been edited since it was made.
        <template #actions><UiButton @click="runs.optimise()">Plan again</UiButton></template>
      </UiBanner>
      <UiBanner v-else-if="steering.moveCount > 0" flush>
        This includes the moves that you made in the Plan tab.
      </UiBanner>
      <slot :run="steering.runOnScreen" :instance="runs.shownInstance" />
    </template>
    <NoRuns v-else :icon="icon" :title="emptyTitle" :text="emptyText" />
  </div>
</template>

<style scoped>
.view {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
</style>
