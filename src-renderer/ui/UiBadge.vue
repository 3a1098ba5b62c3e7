<script setup lang="ts">
import type { Tone } from './tone.ts';

const { tone = 'neutral' } = defineProps<{ tone?: Tone }>();
</script>

<template>
  <span class="badge" :class="`tone-${tone}`"><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
  padding: 0 7px;
  border-radius: 10px;
  background: var(--tone-soft);
  color: var(--tone);
  font-size: var(--text-sm);
  font-weight: 600;
  white-space: nowrap;
}
</style>
