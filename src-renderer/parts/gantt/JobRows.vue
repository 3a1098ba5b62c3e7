<script setup lang="ts">
import { computed } from 'vue';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { JobDetails } from '../../../src-core/format/job-details.ts';
import type { Instance, Job } from '../../../src-core/model/instance.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import { ownTimeOf } from '../../../src-core/plans/analysis/lanes.ts';
import type { Steering } from '../../state/plan/steering.ts';
import EChart from '../charts/EChart.vue';
import type { Colouring } from './colouring.ts';
import { drawRow } from './draw-row.ts';
import HeldNote from './HeldNote.vue';
import JobRow from './JobRow.vue';
import { drawBreaks, layerOption } from './layer-option.ts';
import type { GanttRow, Scene } from './scene.ts';
import { ROW_HEIGHT, type RowWindow } from './use-row-window.ts';

const { scene, view, instance, jobs, jobsByKey, selected, held } = defineProps<{
  scene: Scene;
  view: RowWindow;
  instance: Instance;
  jobs: Schedule['jobs'];
  jobsByKey: ReadonlyMap<JobKey, Job>;
  format: Formatter;
  details: JobDetails;
  /** A row's id is this and its job's key. */
  idPrefix: string;
  /** The selected job's position, or −1. */
  selected: number;
  marked?: ReadonlySet<JobKey>;
  colouring?: Colouring;
  held?: Steering['held'];
}>();

function rowAt(position: number): GanttRow[] {
  const planned = jobs.at(position);
  const job = planned && jobsByKey.get(planned.key);
  return job ? [{ position, job, planned }] : [];
}
const rowsInView = computed(() =>
  Array.from({ length: view.capacity.value }, (_, row) => rowAt(view.first.value + row)).flat(),
);
const option = computed(() =>
  layerOption(
    scene,
    { top: 0, bottom: view.height.value },
    rowsInView.value.flatMap((row) => {
      const own = scene.within(ownTimeOf(instance, row.planned));
      const middle = view.topOf(row.position) + ROW_HEIGHT / 2;
      return [...drawBreaks(own, own.ownBreaks, middle, ROW_HEIGHT), ...drawRow(own, row, middle)];
    }),
  ),
);
/** On several machines, a place in the order is not a row until the job has been timed there. */
const heldRow = computed(() => (instance.machines.length > 1 ? selected : (held?.position ?? -1)));
</script>

<template>
  <div :style="{ height: `${jobs.length * ROW_HEIGHT}px`, minHeight: '100%' }">
    <div class="view" :style="{ height: `${view.height.value}px` }">
      <JobRow
        v-for="row in rowsInView"
        :id="`${idPrefix}${row.job.key}`"
        :key="row.job.key"
        v-bind="row"
        :format="format"
        :group="colouring?.groupOf(row.job.key)"
        :details="details.line(row.job.id)"
        :is-marked="!!marked?.has(row.job.key)"
        :is-selected="row.position === selected"
        :is-refused="held?.outcome === 'impossible' && heldRow === row.position"
        :aria-setsize="jobs.length"
        :style="{ height: `${ROW_HEIGHT}px`, top: `${view.topOf(row.position)}px` }"
      />
      <div class="plot"><EChart :option="option" /></div>
      <HeldNote v-if="held" :held="held" :row="heldRow" :rows="view" aria-hidden="true" />
    </div>
  </div>
</template>

<style scoped>
/* The view stands still and redraws, so that names and bars never slip against each other. */
.view {
  position: sticky;
  top: 0;
  overflow: clip;
}

.view::before,
.plot {
  position: absolute;
  height: 100%;
  pointer-events: none;
}

.plot {
  left: var(--label-width);
  width: var(--plot-width);
}

.scroller:focus-visible .view::before {
  z-index: 1;
  width: 100%;
  outline: 2px solid var(--accent);
  outline-offset: -2px;
  content: '';
}
</style>
