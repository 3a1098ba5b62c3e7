<script setup lang="ts">
defineProps<{ letter: string }>();
</script>

<template>
  <span class="letter">{{ letter }}</span>
</template>

<style scoped>
.letter {
  flex: none;
  width: 22px;
  border-radius: var(--radius);
  background: var(--text);
  color: var(--surface);
  font-weight: 600;
  line-height: 22px;
  text-align: center;
}
</style>
