<script setup lang="ts">
import { History } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import { useRunStore } from '../state/runs/run-store.ts';
import { useComparisonStore } from './compare/comparison-store.ts';
import RunComparison from './compare/RunComparison.vue';
import NoRuns from '../parts/run/NoRuns.vue';
import RunHistory from './RunHistory.vue';

const runs = useRunStore();
const comparison = useComparisonStore();
const view = useTemplateRef('view');

// The button that was pressed has gone, and would take the keyboard's place with it.
watch(
  () => comparison.choices === null,
  () => view.value?.querySelector<HTMLElement>('.toolbar button')?.focus(),
  { flush: 'post' },
);
</script>

<template>
  <div ref="view" class="runs">
    <RunComparison v-if="comparison.choices" :choices="comparison.choices" />
    <RunHistory v-else-if="runs.summaries.length > 0" />
    <NoRuns
      v-else
      :icon="History"
      title="No runs yet"
      text="Every plan is kept here with the input it was made from, to reopen, publish or compare."
    />
  </div>
</template>

<style scoped>
.runs {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
</style>
