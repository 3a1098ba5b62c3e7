<script setup lang="ts">
import type { Component } from 'vue';
import UiSpinner from './UiSpinner.vue';

defineProps<{ title: string; text?: string; icon?: Component; busy?: boolean }>();
</script>

<template>
  <div class="empty" :role="busy ? 'status' : undefined">
    <UiSpinner v-if="busy" :size="24" />
    <span v-else-if="icon" class="icon">
      <component :is="icon" :size="22" aria-hidden="true" />
    </span>
    <h2>{{ title }}</h2>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row actions"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: var(--space-2);
  padding: var(--space-5);
  text-align: center;
}

.icon {
  display: flex;
  padding: var(--space-3);
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}

p {
  max-width: 440px;
}

.actions {
  margin-top: var(--space-2);
}
</style>
