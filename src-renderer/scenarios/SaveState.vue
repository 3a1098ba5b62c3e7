<script setup lang="ts">
import { Check, CircleAlert, Ellipsis, Pencil } from '@lucide/vue';
import { computed } from 'vue';
import { useTypingStore } from '../state/window/typing-store.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';

const scenarios = useScenarioStore();
const typing = useTypingStore();

const state = computed(() => {
  if (scenarios.saveError) return { text: 'Not saved', icon: CircleAlert };
  if (typing.isTyping) return { text: 'Editing…', icon: Pencil };
  if (scenarios.isUnsaved) return { text: 'Saving…', icon: Ellipsis };
  return { text: 'Saved', icon: Check };
});
</script>

<template>
  <span class="state row small muted" :class="{ failed: scenarios.saveError }">
    <component :is="state.icon" :size="13" aria-hidden="true" />
    <span data-testid="save-state">{{ state.text }}</span>
  </span>
</template>

<style scoped>
.state {
  flex: none;
  gap: var(--space-1);
  width: 80px;
}

.failed {
  color: var(--danger);
  font-weight: 600;
}
</style>
