<script setup lang="ts">
import { Ban, Equal, TrendingDown, TrendingUp } from '@lucide/vue';
import { computed } from 'vue';
import type { HeldJob } from '../../state/plan/steering.ts';
import { ROW_HEIGHT, type RowWindow } from './use-row-window.ts';

const LOOKS = {
  saves: { icon: TrendingDown, tone: 'tone-success' },
  costs: { icon: TrendingUp, tone: 'tone-warning' },
  same: { icon: Equal, tone: 'tone-info' },
  impossible: { icon: Ban, tone: 'tone-danger' },
};

const { row, rows } = defineProps<{ held: HeldJob; row: number; rows: RowWindow }>();

/** Under the held job's row or lane, or over it near the bottom. */
const style = computed(() => {
  const [top, height, rowHeight] = [rows.topOf(row), rows.height.value, rows.rowHeight.value];
  return top > 0 && top + rowHeight > height - 3 * ROW_HEIGHT
    ? { bottom: `${Math.max(0, height - top) + 4}px` }
    : { top: `${Math.max(0, top) + rowHeight + 4}px` };
});
</script>

<template>
  <div class="note row" :class="LOOKS[held.outcome].tone" :style="style" data-testid="move-note">
    <component :is="LOOKS[held.outcome].icon" :size="15" aria-hidden="true" />
    {{ held.note }}
  </div>
</template>

<style scoped>
.note {
  position: absolute;
  left: calc(var(--label-width) + var(--space-2));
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
