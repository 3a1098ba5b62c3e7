<script setup lang="ts">
import { X } from '@lucide/vue';
import { useTemplateRef, watchEffect } from 'vue';
import { useToasts } from './toast-store.ts';
import UiBanner from './UiBanner.vue';
import UiButton from './UiButton.vue';
import { useViewport } from './use-viewport.ts';

const toasts = useToasts();
const { height } = useViewport(useTemplateRef('strip'));

// Dialogs keep to the room above.
watchEffect(() =>
  document.documentElement.style.setProperty('--toasts-height', `${height.value}px`),
);
</script>

<template>
  <section ref="strip" class="toasts" aria-label="Notifications" aria-live="polite">
    <UiBanner
      v-for="toast in toasts.shown"
      :key="toast.message"
      class="toast"
      :tone="toast.tone === 'danger' ? 'danger' : 'info'"
      flush
    >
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
/* A strip of its own at the foot of the window, so that it covers nothing. */
.toasts {
  position: relative;
  z-index: 70;
  flex: none;
  overflow-y: auto;
  max-height: 35vh;
  pointer-events: auto;
}

.toasts .toast {
  padding-block: 3px;
  border-top: 1px solid var(--tone);
  border-bottom: 0;
  white-space: pre-line;
}
</style>
