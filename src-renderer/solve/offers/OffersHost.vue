<script setup lang="ts">
import { useRunStore } from '../../state/runs/run-store.ts';
import { useScenarioStore } from '../../state/scenario/scenario-store.ts';
import OffersDialog from './OffersDialog.vue';

const runs = useRunStore();
const scenarios = useScenarioStore();
</script>

<template>
  <OffersDialog
    v-if="runs.toFollow && scenarios.checked.instance"
    :key="scenarios.current?.planHash"
    :published="runs.toFollow"
    :input="scenarios.input"
    :instance="scenarios.checked.instance"
    @close="runs.toFollow = null"
  />
</template>
