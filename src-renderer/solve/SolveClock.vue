<script setup lang="ts">
import { computed } from 'vue';
import UiSpinner from '../ui/UiSpinner.vue';
import type { LiveSolve } from '../state/runs/live-solves.ts';
import { useNow } from '../ui/use-now.ts';

const { solve } = defineProps<{ solve: LiveSolve }>();

const now = useNow(() => performance.now(), 250);
const seconds = computed(() => Math.max(0, (now.value - solve.startedAt) / 1000));
</script>

<template>
  <span class="row muted">
    <progress
      v-if="solve.timeLimit"
      :value="seconds"
      :max="solve.timeLimit"
      aria-label="Time used"
    />
    <UiSpinner v-else />
    <span class="number">
      {{ Math.floor(Math.min(seconds, solve.timeLimit ?? seconds)) }}
      {{ solve.timeLimit ? `of ${solve.timeLimit} s` : 's' }}
    </span>
  </span>
</template>

<style scoped>
progress {
  overflow: hidden;
  width: 90px;
  height: 6px;
  border-radius: 3px;
  appearance: none;
}

progress::-webkit-progress-bar {
  background: var(--surface-hover);
}

progress::-webkit-progress-value {
  background: var(--accent);
}
</style>
