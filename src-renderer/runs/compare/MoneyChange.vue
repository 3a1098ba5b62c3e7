<script setup lang="ts">
defineProps<{ change: number; money: (amount: number) => string; isMoreBetter?: boolean }>();
</script>

<template>
  <span :class="change === 0 ? 'muted' : change > 0 === isMoreBetter ? 'cheaper' : 'dearer'">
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
