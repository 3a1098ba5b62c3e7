<script setup lang="ts">
import { X } from '@lucide/vue';
import { useToasts } from './toast-store.ts';
import UiBanner from './UiBanner.vue';
import UiButton from './UiButton.vue';

const toasts = useToasts();
</script>

<template>
  <section class="toasts" aria-label="Notifications" aria-live="polite">
    <UiBanner v-for="toast in toasts.shown" :key="toast.message" class="toast" :tone="toast.tone">
      {{ toast.message }}
      <template #actions>
        <UiButton v-if="toast.action" @click="(toasts.dismiss(toast), toast.action.run())">
          {{ toast.action.label }}
        </UiButton>
        <UiButton variant="ghost" :icon="X" label="Dismiss" @click="toasts.dismiss(toast)" />
      </template>
    </UiBanner>
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 70;
  bottom: 40px;
  left: 50%;
  display: grid;
  gap: var(--space-2);
  max-width: 560px;
  translate: -50%;
}

.toast {
  box-shadow: var(--shadow);
  white-space: pre-line;
  pointer-events: auto;
}
</style>
