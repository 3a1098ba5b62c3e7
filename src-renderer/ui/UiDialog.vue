<script setup lang="ts">
import { X } from '@lucide/vue';
import {
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui';
import UiButton from './UiButton.vue';

const { width = 460 } = defineProps<{
  title: string;
  description?: string;
  width?: number;
  /** The planner must choose one of the footer's buttons. */
  persistent?: boolean;
}>();
const emit = defineEmits<{ submit: [] }>();
const open = defineModel<boolean>('open', { required: true });
</script>

<template>
  <DialogRoot :open="open" @update:open="open = $event || persistent">
    <DialogPortal>
      <DialogOverlay class="overlay" />
      <DialogContent class="dialog" :style="{ width: `${width}px` }" @interact-outside.prevent>
        <form novalidate @submit.prevent="emit('submit')">
          <div class="heading">
            <DialogTitle>{{ title }}</DialogTitle>
            <DialogDescription class="muted">{{ description }}</DialogDescription>
          </div>
          <div v-if="$slots.default" class="body stack"><slot /></div>
          <div v-if="$slots.footer" class="footer row"><slot name="footer" /></div>
        </form>
        <UiButton
          v-if="!persistent"
          class="close"
          variant="ghost"
          :icon="X"
          label="Close dialog"
          @click="open = false"
        />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.overlay {
  position: fixed;
  z-index: 50;
  inset: 0;
  background: var(--overlay);
}

.dialog {
  position: fixed;
  z-index: 50;
  top: calc((100% - var(--toasts-height, 0px)) / 2);
  left: 50%;
  overflow: hidden;
  max-width: calc(100vw - 48px);
  border-radius: var(--radius-lg);
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
  translate: -50% -50%;
}

form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 48px - var(--toasts-height, 0px));
}

.heading {
  display: grid;
  gap: 2px;
  padding: var(--space-4) 52px var(--space-3) 20px;
  overflow-wrap: anywhere;
}

.body {
  overflow: auto;
  padding: var(--space-1) 20px 20px;
}

.footer {
  justify-content: flex-end;
  padding: var(--space-3) 20px;
  border-top: 1px solid var(--border);
  background: var(--background);
}

.close {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
}
</style>
