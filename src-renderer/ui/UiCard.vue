<script setup lang="ts">
defineProps<{ title: string; description?: string }>();
</script>

<template>
  <section class="card stack" :aria-label="title">
    <div class="row">
      <div class="spacer">
        <h2>{{ title }}</h2>
        <p v-if="description" class="muted small">{{ description }}</p>
      </div>
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.card {
  min-width: 0;
  padding: var(--space-4);
  border: 1px solid var(--border);
  border-radius: var(--radius-lg);
  background: var(--surface);
}

h2 {
  font-size: 14px;
}
</style>
