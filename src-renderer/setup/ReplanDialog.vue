<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Run } from '../../src-core/contract/runs.ts';
import { useCommand } from '../state/window/use-command.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import ReplanForm from './ReplanForm.vue';

const runs = useRunStore();
const followed = shallowRef<Run | null>(null);

useCommand(
  'plan.replan',
  () => (followed.value = runs.shown),
  () => runs.shown !== null && !runs.solving,
);
</script>

<template>
  <ReplanForm v-if="followed" :run="followed" @close="followed = null" />
</template>
