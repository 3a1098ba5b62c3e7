<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';

const { size = 15 } = defineProps<{ size?: number }>();
</script>

<template>
  <LoaderCircle class="spinner" :size="size" aria-hidden="true" />
</template>

<style scoped>
.spinner {
  animation: spin 0.9s linear infinite;
}

@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
