<script setup lang="ts">
import { Megaphone } from '@lucide/vue';
import { computed } from 'vue';
import { useRunActions } from '../../runs/run-actions.ts';
import { useSteeringStore } from '../../state/plan/steering-store.ts';
import { useRunStore } from '../../state/runs/run-store.ts';
import UiBadge from '../../ui/UiBadge.vue';
import UiButton from '../../ui/UiButton.vue';

const runs = useRunStore();
const steering = useSteeringStore();
const actions = useRunActions();

/** Moves that are not kept yet are no part of the run. */
const run = computed(() =>
  steering.moveCount > 0 ? undefined : runs.summaries.find(({ id }) => id === runs.shown?.id),
);
</script>

<template>
  <div v-if="run && actions.isPublished(run)">
    <UiBadge tone="success">This is the published plan</UiBadge>
  </div>
  <div v-else-if="run && !runs.isOutOfDate">
    <UiButton
      :icon="Megaphone"
      title="Marks it as the plan that the shop works to. Later plans stay close to it."
      @click="actions.togglePublished(run)"
    >
      Publish this plan
    </UiButton>
  </div>
</template>
