<script setup lang="ts">
import {
  FoldHorizontal,
  Maximize2,
  MoveDiagonal2,
  PanelRight,
  Rows3,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue';
import type { Stretch } from '../../src-core/calendar/stretches.ts';
import UiButton from '../ui/UiButton.vue';
import { ZOOM_STEP } from '../parts/gantt/gantt-controls.ts';
import { MOST_JOBS_SHOWN_WHOLE, type TimeWindow } from '../parts/gantt/use-time-window.ts';

defineProps<{
  time: TimeWindow | undefined;
  jobCount: number;
  hasBreaks: boolean;
  hasLanes: boolean;
}>();
const range = defineModel<Stretch | null>('range', { required: true });
const foldsBreaks = defineModel<boolean>('foldsBreaks', { required: true });
const lanesOnly = defineModel<boolean>('lanesOnly', { required: true });
const showsPanel = defineModel<boolean>('showsPanel', { required: true });
</script>

<template>
  <div class="toolbar">
    <slot />
    <UiButton
      v-if="hasLanes"
      variant="ghost"
      :icon="Rows3"
      :aria-pressed="lanesOnly"
      title="Show the machines' lanes alone"
      @click="lanesOnly = !lanesOnly"
      >Board</UiButton
    >
    <UiButton variant="ghost" :icon="ZoomOut" label="Zoom out" @click="time?.zoom(1 / ZOOM_STEP)" />
    <UiButton variant="ghost" :icon="ZoomIn" label="Zoom in" @click="time?.zoom(ZOOM_STEP)" />
    <UiButton variant="ghost" :icon="Maximize2" @click="time?.fit()">Fit all</UiButton>
    <UiButton
      v-if="!lanesOnly && jobCount > MOST_JOBS_SHOWN_WHOLE"
      variant="ghost"
      :icon="MoveDiagonal2"
      :aria-pressed="range === null"
      @click="range = range ? null : (time?.range.value ?? null)"
    >
      Follow rows
    </UiButton>
    <UiButton
      v-if="hasBreaks"
      variant="ghost"
      :icon="FoldHorizontal"
      :aria-pressed="foldsBreaks"
      @click="((range = null), (foldsBreaks = !foldsBreaks))"
    >
      Hide breaks
    </UiButton>
    <UiButton
      variant="ghost"
      :icon="PanelRight"
      :label="showsPanel ? 'Hide the explanations' : 'Show the explanations'"
      @click="showsPanel = !showsPanel"
    />
  </div>
</template>

<style scoped>
.toolbar {
  gap: var(--space-1);
  padding: 6px var(--space-2) 6px var(--space-4);
}

/* A second line would cost the chart a row. */
@media (width < 1000px) {
  .toolbar > .button:not(.square) {
    padding-inline: var(--space-1);
  }
}

@media (height < 600px) {
  .toolbar {
    padding-block: 2px;
  }
}
</style>
