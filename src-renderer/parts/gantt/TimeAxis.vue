<script setup lang="ts">
import { computed } from 'vue';
import EChart from '../charts/EChart.vue';
import { AXIS_HEIGHT, drawAxis } from './draw-axis.ts';
import { layerOption } from './layer-option.ts';
import type { Scene } from './scene.ts';

const { scene } = defineProps<{ scene: Scene }>();

const option = computed(() =>
  layerOption({ ...scene, breaks: [] }, { top: AXIS_HEIGHT, bottom: AXIS_HEIGHT }, drawAxis(scene)),
);
</script>

<template>
  <div class="axis" :style="{ height: `${AXIS_HEIGHT}px` }">
    <span class="corner muted small truncate">{{ scene.format.workingTime?.zone }}</span>
    <div class="ticks" data-testid="time-axis"><EChart :option="option" /></div>
  </div>
</template>

<style scoped>
.axis {
  display: flex;
  flex: none;
  overflow: hidden;
}

.corner {
  flex: none;
  width: var(--label-width);
  padding: var(--space-2) var(--space-4) 0;
  border-right: 1px solid var(--border);
}

.ticks {
  flex: none;
  width: var(--plot-width);
  pointer-events: none;
}
</style>
