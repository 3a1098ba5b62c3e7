<script setup lang="ts">
import type { Component } from 'vue';

const { variant = 'default', type = 'button' } = defineProps<{
  variant?: 'default' | 'primary' | 'ghost' | 'danger';
  type?: 'button' | 'submit';
  icon?: Component;
  /** Names a button that shows only its icon. */
  label?: string;
}>();
</script>

<template>
  <button
    :type="type"
    class="button"
    :class="[variant, { square: !$slots.default }]"
    :aria-label="label"
    :title="label"
  >
    <component :is="icon" v-if="icon" :size="15" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 10px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
  font-weight: 500;
  white-space: nowrap;
}

.square {
  width: var(--control-height);
  padding: 0;
}

.ghost {
  border-color: transparent;
  background: none;
}

.button:enabled:hover {
  background: var(--surface-hover);
}

.button[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}

.primary {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
}

.primary:enabled:hover {
  background: var(--accent-hover);
}

.danger {
  color: var(--danger);
}

.button:disabled {
  opacity: 0.45;
}
</style>
