<script setup lang="ts">
import { Ban, Equal, TrendingDown, TrendingUp } from '@lucide/vue';
import type { HeldJob } from './steering.ts';

const LOOKS = {
  saves: { icon: TrendingDown, tone: 'tone-success' },
  costs: { icon: TrendingUp, tone: 'tone-warning' },
  same: { icon: Equal, tone: 'tone-info' },
  impossible: { icon: Ban, tone: 'tone-danger' },
};

defineProps<{ held: HeldJob }>();
</script>

<template>
  <div class="note row" :class="LOOKS[held.outcome].tone" data-testid="move-note">
    <component :is="LOOKS[held.outcome].icon" :size="15" aria-hidden="true" />
    {{ held.note }}
  </div>
</template>

<style scoped>
.note {
  position: absolute;
  z-index: 2;
  max-width: min(440px, var(--plot-width) - 16px);
  padding: var(--space-1) var(--space-3);
  border: 1px solid var(--tone);
  border-radius: var(--radius);
  background: var(--tone-soft);
  box-shadow: var(--shadow);
  color: var(--tone);
  font-weight: 600;
  overflow-wrap: anywhere;
  pointer-events: none;
}
</style>
