<script setup lang="ts">
defineProps<{ change: number; money: (amount: number) => string }>();
</script>

<template>
  <span :class="{ muted: change === 0, dearer: change > 0, cheaper: change < 0 }">
    {{ change === 0 ? 'same' : `${change > 0 ? '+' : '−'}${money(Math.abs(change))}` }}
  </span>
</template>

<style scoped>
.dearer {
  color: var(--danger);
}

.cheaper {
  color: var(--success);
}
</style>
