<script setup lang="ts">
import { computed } from 'vue';
import type { Job } from '../../../src-core/model/instance.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import EChart from '../charts/EChart.vue';
import { AXIS_HEIGHT, drawAxis, drawLane, LANE_HEIGHT } from './draw-lane.ts';
import { layerOption } from './layer-option.ts';
import type { Scene } from './scene.ts';

const { scene, jobs, jobsByKey, selected } = defineProps<{
  scene: Scene;
  jobs: readonly ScheduledJob[];
  jobsByKey: ReadonlyMap<JobKey, Job>;
  selected: ScheduledJob | undefined;
}>();

const option = computed(() =>
  layerOption(scene, { top: AXIS_HEIGHT, bottom: AXIS_HEIGHT + LANE_HEIGHT }, [
    ...drawLane(scene, jobs, jobsByKey, selected),
    ...drawAxis(scene),
  ]),
);
</script>

<template>
  <div class="head" :style="{ height: `${AXIS_HEIGHT + LANE_HEIGHT + 1}px` }">
    <div class="corner">
      <span class="muted small truncate">{{ scene.format.workingTime?.zone }}</span>
      <strong :style="{ lineHeight: `${LANE_HEIGHT}px` }">Machine</strong>
    </div>
    <div class="lane" data-testid="machine-lane"><EChart :option="option" /></div>
  </div>
</template>

<style scoped>
.head {
  display: flex;
  flex: none;
  overflow: hidden;
  border-bottom: 1px solid var(--border-strong);
}

.corner {
  display: flex;
  flex: none;
  flex-direction: column;
  justify-content: space-between;
  width: var(--label-width);
  padding: var(--space-2) var(--space-4) 0;
  border-right: 1px solid var(--border);
}

.lane {
  flex: none;
  width: var(--plot-width);
  pointer-events: none;
}
</style>
