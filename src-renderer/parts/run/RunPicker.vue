<script setup lang="ts">
import { computed } from 'vue';
import type { RunSummary } from '../../../src-core/contract/runs.ts';
import { usePreferences } from '../../state/window/preferences-store.ts';
import { createRunWords } from '../../state/runs/run-words.ts';

const { runs } = defineProps<{ label: string; runs: readonly RunSummary[] }>();
const runId = defineModel<number | null>({ required: true });

const preferences = usePreferences();
const choices = computed(() => {
  const words = createRunWords(preferences.locale);
  return runs.map((run) => ({ id: run.id, text: words.choice(run) }));
});
</script>

<template>
  <select v-model="runId" class="truncate" :aria-label="label" :disabled="runs.length === 0">
    <option v-if="runs.length === 0" :value="null">No runs yet</option>
    <option v-for="{ id, text } in choices" :key="id" :value="id">{{ text }}</option>
  </select>
</template>
