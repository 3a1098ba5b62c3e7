<script setup lang="ts">
defineProps<{ label: string; hint?: string; error?: string }>();
</script>

<template>
  <div class="field">
    <label>
      <span class="name">{{ label }}</span>
      <slot />
    </label>
    <p v-if="error" class="error small" role="alert">{{ error }}</p>
    <p v-else-if="hint" class="muted small">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field,
label {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  min-width: 0;
}

.name {
  font-size: var(--text-sm);
  font-weight: 600;
}

.error {
  color: var(--danger);
}
</style>
