<script setup lang="ts">
defineProps<{ text: string }>();
</script>

<template>
  <button type="button" class="truncate" :title="text">
    <slot>{{ text }}</slot>
  </button>
</template>

<style scoped>
button {
  display: block;
  max-width: 100%;
  padding: 0;
  border: 0;
  outline-offset: -1px;
  background: none;
  font-weight: 600;
  text-align: left;
  cursor: pointer;
}

button:hover {
  color: var(--accent);
  text-decoration: underline;
}
</style>
