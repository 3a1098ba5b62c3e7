<script setup lang="ts">
import { computed, useId, useTemplateRef, watch } from 'vue';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import type { Stretch } from '../../../src-core/calendar/stretches.ts';
import { jobDetails } from '../../../src-core/format/job-details.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import EChart from '../charts/EChart.vue';
import { usePreferences } from '../../state/window/preferences-store.ts';
import { useSelectionStore } from '../../state/window/selection-store.ts';
import { useNow } from '../../ui/use-now.ts';
import { useTheme } from '../../state/window/theme-store.ts';
import type { Colouring } from './colouring.ts';
import { drawRow } from './draw-row.ts';
import { createGanttAxis } from './gantt-axis.ts';
import type { GanttControls } from './gantt-controls.ts';
import { handleGanttKey } from './gantt-keys.ts';
import GanttScrollbar from './GanttScrollbar.vue';
import HeldNote from './HeldNote.vue';
import JobRow from './JobRow.vue';
import JobTip from './JobTip.vue';
import { fittedLabelWidth } from './label-width.ts';
import LabelResizer from './LabelResizer.vue';
import { layerOption } from './layer-option.ts';
import MachineLane from './MachineLane.vue';
import { createScene, type GanttRow } from './scene.ts';
import type { Steering } from '../../state/plan/steering.ts';
import { useGanttPointer } from './use-gantt-pointer.ts';
import { useLabelWidth } from './use-label-width.ts';
import { ROW_HEIGHT, useRowWindow } from './use-row-window.ts';
import { useTimeWindow } from './use-time-window.ts';

const {
  input,
  instance,
  schedule,
  marked,
  colouring,
  steering,
  foldsBreaks,
  label = 'Jobs in running order',
} = defineProps<{
  input: ScenarioInput;
  instance: Instance;
  schedule: Schedule;
  /** Jobs to flag as moved. */
  marked?: ReadonlySet<JobKey>;
  colouring?: Colouring;
  /** Without it, jobs cannot be moved. */
  steering?: Steering;
  /** Gives non-working time no room. `range` is then in plan time. */
  foldsBreaks?: boolean;
  label?: string;
}>();
/** Null follows the rows in view. */
const chosenRange = defineModel<Stretch | null>('range', { default: null });

const theme = useTheme();
const preferences = usePreferences();
const selection = useSelectionStore();
const now = useNow(Date.now, 60_000);
const id = useId();
const scroller = useTemplateRef('scroller');
const plot = useTemplateRef('plot');

const format = computed(() => createFormatter(input, preferences.locale));
const details = computed(() => jobDetails(input, format.value));
const axis = computed(() => createGanttAxis(format.value, foldsBreaks));
const jobsByKey = computed(() => new Map(instance.jobs.map((job) => [job.key, job])));
const selected = computed(() => schedule.jobs.findIndex(({ key }) => key === selection.jobKey));

const rows = useRowWindow(scroller);
// While a job is held, the chart's scale must not change under the pointer.
const settledJobs = computed<Schedule['jobs']>((before) =>
  steering?.held && before ? before : schedule.jobs,
);
const time = useTimeWindow(
  chosenRange,
  axis,
  () => settledJobs.value,
  rows,
  () => schedule.jobs[selected.value],
);

const detailLines = computed(() =>
  instance.jobs.slice(0, 200).map(({ id }) => details.value.line(id)),
);
const fittedWidth = computed(() =>
  fittedLabelWidth(
    instance.jobs.map((job) => job.id),
    colouring?.groups.map(({ name }) => name) ?? [],
    detailLines.value,
    format.value,
    theme.colours.font,
  ),
);
const { width: labelWidth, ...labels } = useLabelWidth(fittedWidth, rows.width);
const scene = computed(() =>
  createScene({
    axis: axis.value,
    format: format.value,
    colours: theme.colours,
    colouring,
    range: time.range.value,
    width: Math.max(1, rows.width.value - labelWidth.value),
    now: now.value,
  }),
);

function rowAt(position: number): GanttRow[] {
  const planned = schedule.jobs.at(position);
  const job = planned && jobsByKey.value.get(planned.key);
  return job ? [{ position, job, planned }] : [];
}
const rowsInView = computed(() =>
  Array.from({ length: rows.capacity.value }, (_, row) => rowAt(rows.first.value + row)).flat(),
);
const rowsOption = computed(() =>
  layerOption(
    scene.value,
    { top: 0, bottom: rows.height.value },
    rowsInView.value.flatMap((row) =>
      drawRow(scene.value, row, rows.topOf(row.position) + ROW_HEIGHT / 2),
    ),
  ),
);

const controls: GanttControls = {
  rows,
  time,
  jobs: () => schedule.jobs,
  selectedPosition: () => selected.value,
  select(job) {
    selection.jobKey = job?.key ?? null;
    scroller.value?.focus();
  },
  steering: () => steering,
};
const { pointer, isDragging, listeners, onWheel, abandon } = useGanttPointer(
  controls,
  scene,
  () => plot.value?.getBoundingClientRect() ?? new DOMRect(),
);

const tip = computed(() => {
  const planned = pointer.value?.gripsJob && !isDragging.value && pointer.value.job;
  const job = planned && jobsByKey.value.get(planned.key);
  return job && !steering?.held ? { job, planned } : null;
});

function onKeydown(event: KeyboardEvent): void {
  if (event.key === 'Escape' && steering?.held) abandon();
  else if (event.key === 'Escape') selection.jobKey = null;
  else if (handleGanttKey(controls, event)) event.preventDefault();
}

function revealSelected(): void {
  if (selected.value < 0 || isDragging.value || rows.height.value === 0) return;
  rows.reveal(selected.value);
  time.reveal(schedule.jobs[selected.value]);
}
watch(
  [(): JobKey | null => selection.jobKey, (): boolean => rows.height.value > 0],
  revealSelected,
  { flush: 'post' },
);

defineExpose({ time, revealSelected, focus: (): void => scroller.value?.focus() });
</script>

<template>
  <div
    class="gantt"
    :style="{
      '--label-width': `${labelWidth}px`,
      '--plot-width': `${scene.width}px`,
      '--position-width': `${String(schedule.jobs.length).length}ch`,
    }"
  >
    <div
      class="sheet"
      :class="{ grips: steering && pointer?.gripsJob, dragging: isDragging }"
      v-on="listeners"
      @wheel="onWheel"
    >
      <MachineLane
        :scene="scene"
        :jobs="schedule.jobs"
        :jobs-by-key="jobsByKey"
        :selected="schedule.jobs[selected]"
      />
      <div
        ref="scroller"
        class="scroller"
        role="listbox"
        tabindex="0"
        :aria-label="label"
        :aria-activedescendant="
          rowsInView.some(({ position }) => position === selected)
            ? `${id}-${selection.jobKey}`
            : undefined
        "
        @keydown="onKeydown"
        @blur="steering?.held && abandon()"
      >
        <div :style="{ height: `${schedule.jobs.length * ROW_HEIGHT}px`, minHeight: '100%' }">
          <div class="view" :style="{ height: `${rows.height.value}px` }">
            <JobRow
              v-for="row in rowsInView"
              :id="`${id}-${row.job.key}`"
              :key="row.job.key"
              v-bind="row"
              :format="format"
              :group="colouring?.groupOf(row.job.key)"
              :details="details.line(row.job.id)"
              :is-marked="!!marked?.has(row.job.key)"
              :is-selected="row.position === selected"
              :is-refused="
                steering?.held?.outcome === 'impossible' && steering.held.position === row.position
              "
              :aria-setsize="schedule.jobs.length"
              :style="{ height: `${ROW_HEIGHT}px`, top: `${rows.topOf(row.position)}px` }"
            />
            <div ref="plot" class="plot"><EChart :option="rowsOption" /></div>
            <HeldNote v-if="steering?.held" :held="steering.held" :rows="rows" aria-hidden="true" />
          </div>
        </div>
      </div>
    </div>
    <LabelResizer
      :width="labelWidth"
      :most="labels.most.value"
      @drag="labels.drag"
      @choose="labels.choose"
    />
    <GanttScrollbar :time="time" />
    <p class="visually-hidden" aria-live="assertive">{{ steering?.held?.note }}</p>
    <JobTip
      v-if="tip && pointer"
      v-bind="tip"
      :x="pointer.x"
      :y="pointer.y"
      :format="format"
      :details="details"
    />
  </div>
</template>

<style scoped src="./gantt.css" />
