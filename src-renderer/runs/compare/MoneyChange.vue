<script setup lang="ts">
import type { NumberFormats } from '../../../src-core/format/number-formats.ts';

defineProps<{ change: number; format: NumberFormats }>();
</script>

<template>
  <span :class="{ muted: change === 0, dearer: change > 0, cheaper: change < 0 }">
    {{ change === 0 ? 'same' : format.moneyChange(change) }}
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
