<script setup lang="ts">
import { computed } from 'vue';
import { lengthOf } from './time-range.ts';
import type { TimeWindow } from './use-time-window.ts';

const STEPS = 1000;

const { time } = defineProps<{ time: TimeWindow }>();

const shareInView = computed(() => lengthOf(time.range.value) / lengthOf(time.whole.value));
const step = computed({
  get: () => {
    const [range, whole] = [time.range.value, time.whole.value];
    return (STEPS * (range.from - whole.from)) / (lengthOf(whole) - lengthOf(range) || 1);
  },
  set: (next) => time.pan(((next - step.value) / STEPS) * (1 / shareInView.value - 1)),
});
</script>

<template>
  <input
    v-model.number="step"
    type="range"
    aria-label="Move through time"
    :max="STEPS"
    :style="{ '--share': shareInView, visibility: shareInView < 0.999 ? 'visible' : 'hidden' }"
  />
</template>

<style scoped>
input {
  flex: none;
  height: 12px;
  margin: 0 0 0 var(--label-width);
  appearance: none;
  background: transparent;
}

input::-webkit-slider-thumb {
  width: max(28px, calc(var(--share) * var(--plot-width)));
  height: 7px;
  border-radius: 4px;
  appearance: none;
  background: var(--border-strong);
}
</style>
