<script setup lang="ts" generic="Value extends string">
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';

defineProps<{ label: string; options: readonly { value: Value; label: string }[] }>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <RadioGroupRoot v-model="chosen" class="segmented" orientation="horizontal" :aria-label="label">
    <RadioGroupItem v-for="option in options" :key="option.value" :value="option.value">
      {{ option.label }}
    </RadioGroupItem>
  </RadioGroupRoot>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  flex: none;
  width: fit-content;
  height: var(--control-height);
  padding: 2px;
  border-radius: var(--radius);
  background: var(--surface-muted);
}

.segmented :deep(button) {
  padding: 0 var(--space-3);
  border: 0;
  border-radius: 4px;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
}

.segmented :deep([aria-checked='true']) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}
</style>
