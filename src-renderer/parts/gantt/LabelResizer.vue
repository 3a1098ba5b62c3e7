<script setup lang="ts">
import { clamp } from '../../../src-core/base/clamp.ts';
import { LEAST_LABEL_WIDTH } from './label-width.ts';

const KEY_STEP = 16;

const { width, most } = defineProps<{ width: number; most: number }>();
/** A null width fits the names again. */
const emit = defineEmits<{ drag: [width: number]; choose: [width: number | null] }>();

let origin: { x: number; width: number } | null = null;
const allowed = (wanted: number): number => Math.round(clamp(wanted, LEAST_LABEL_WIDTH, most));

function begin(event: PointerEvent): void {
  (event.target as Element).setPointerCapture(event.pointerId);
  origin = { x: event.clientX, width };
}

function drag({ clientX }: PointerEvent): void {
  if (origin) emit('drag', allowed(origin.width + clientX - origin.x));
}

function end(): void {
  origin = null;
  emit('choose', width);
}
</script>

<template>
  <div
    class="resizer"
    role="separator"
    tabindex="0"
    aria-label="Width of the first column"
    aria-orientation="vertical"
    :aria-valuenow="width"
    :aria-valuemin="LEAST_LABEL_WIDTH"
    :aria-valuemax="most"
    title="Drag to resize. Double-click to fit the names."
    @pointerdown.left="begin"
    @pointermove="drag"
    @lostpointercapture="end"
    @dblclick="emit('choose', null)"
    @keydown.enter="emit('choose', null)"
    @keydown.left="emit('choose', allowed(width - KEY_STEP))"
    @keydown.right="emit('choose', allowed(width + KEY_STEP))"
  />
</template>

<style scoped>
.resizer {
  position: absolute;
  left: calc(var(--label-width) - 5px);
  z-index: 1;
  width: 7px;
  height: 100%;
  outline-offset: -2px;
  cursor: col-resize;
  touch-action: none;
  user-select: none;
}

.resizer:hover {
  background: color-mix(in srgb, var(--accent) 40%, transparent);
}
</style>
