<script setup lang="ts">
import { computed } from 'vue';

const GAP = 14;

const { x, y } = defineProps<{ x: number; y: number }>();

/** Opens towards the middle of the window, so that it is never cut off. */
const style = computed(() => ({
  ...(x < innerWidth / 2 ? { left: `${x + GAP}px` } : { right: `${innerWidth - x + GAP}px` }),
  ...(y < innerHeight / 2 ? { top: `${y + GAP}px` } : { bottom: `${innerHeight - y + GAP}px` }),
}));
</script>

<template>
  <div class="tip popover chart-tooltip" role="tooltip" :style="style"><slot /></div>
</template>

<style src="../../charts/tooltip.css" />
<style scoped>
.tip {
  position: fixed;
  padding: var(--space-2) var(--space-3);
  pointer-events: none;
}
</style>
