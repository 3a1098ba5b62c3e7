<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';
import type { Tone } from './tone.ts';

const ICONS = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

const { tone = 'info' } = defineProps<{
  tone?: Tone;
  /** Runs from edge to edge of a view. */
  flush?: boolean;
}>();
</script>

<template>
  <div
    class="banner row"
    :class="[`tone-${tone}`, { flush }]"
    :role="tone === 'danger' ? 'alert' : 'status'"
  >
    <component :is="ICONS[tone]" class="icon" :size="16" aria-hidden="true" />
    <div class="text"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.banner {
  flex: none;
  min-height: 36px;
  padding: 6px var(--space-3);
  border-radius: var(--radius);
  background: var(--tone-soft);
}

.flush {
  padding-inline: var(--space-4);
  border-bottom: 1px solid var(--border);
  border-radius: 0;
}

.icon {
  color: var(--tone);
}

.text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

@media (height < 600px) {
  .flush {
    min-height: 0;
    padding-block: 2px;
  }
}
</style>
