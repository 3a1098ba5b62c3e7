<script setup lang="ts">
import { computed, useId, useTemplateRef, watch } from 'vue';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import type { Stretch } from '../../../src-core/calendar/stretches.ts';
import { jobDetails } from '../../../src-core/format/job-details.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import { lanesOf, slotOf } from '../../../src-core/plans/analysis/lanes.ts';
import { usePreferences } from '../../state/window/preferences-store.ts';
import { useSelectionStore } from '../../state/window/selection-store.ts';
import { useNow } from '../../ui/use-now.ts';
import { useTheme } from '../../state/window/theme-store.ts';
import type { Colouring } from './colouring.ts';
import { createGanttAxis } from './gantt-axis.ts';
import type { ChartPart, GanttControls } from './gantt-controls.ts';
import { handleGanttKey } from './gantt-keys.ts';
import GanttScrollbar from './GanttScrollbar.vue';
import HeldNote from './HeldNote.vue';
import JobRows from './JobRows.vue';
import JobTip from './JobTip.vue';
import LabelResizer from './LabelResizer.vue';
import MachineLanes from './MachineLanes.vue';
import TimeAxis from './TimeAxis.vue';
import { BOARD_LABEL_WIDTH, laneHeight } from './lane-size.ts';
import { useLaneJobs } from './use-lane-jobs.ts';
import { createScene } from './scene.ts';
import type { Steering } from '../../state/plan/steering.ts';
import { useFittedLabels } from './use-fitted-labels.ts';
import { useGanttPointer } from './use-gantt-pointer.ts';
import { useLabelWidth } from './use-label-width.ts';
import { useRowWindow, type RowWindow } from './use-row-window.ts';
import { useTimeWindow } from './use-time-window.ts';

const {
  input,
  instance,
  schedule,
  marked,
  colouring,
  steering,
  foldsBreaks,
  lanesOnly,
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
  /** Leaves out the jobs' rows, as on a planning board. */
  lanesOnly?: boolean;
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
const laneScroller = useTemplateRef('laneScroller');

const format = computed(() => createFormatter(input, preferences.locale));
const details = computed(() => jobDetails(input, format.value));
const axis = computed(() => createGanttAxis(format.value, foldsBreaks));
const jobsByKey = computed(() => new Map(instance.jobs.map((job) => [job.key, job])));
const selected = computed(() => schedule.jobs.findIndex(({ key }) => key === selection.jobKey));

const lanes = computed(() => lanesOf(instance, schedule.jobs));
const selectedLane = computed(() => slotOf(lanes.value, selection.jobKey)?.machine);
/** One machine's lane is only an overview of the rows. */
const lanesTakeKeys = computed(() => lanesOnly || lanes.value.length > 1);

const rows = useRowWindow(scroller);
const laneView: RowWindow = useRowWindow(laneScroller, () =>
  laneHeight(lanes.value.length, lanesOnly ? laneView.height.value : null),
);
// While a job is held, the chart's scale must not change under the pointer.
const settledJobs = computed<Schedule['jobs']>((before) =>
  steering?.held && before ? before : schedule.jobs,
);
const settledLanes = computed(() => lanesOf(instance, settledJobs.value));
const time = useTimeWindow(
  chosenRange,
  axis,
  () => instance,
  () => settledJobs.value,
  rows,
  () => schedule.jobs[selected.value],
);

const { machineWidth, fittedWidth } = useFittedLabels({
  instance: () => instance,
  colouring: () => colouring,
  details,
  format,
});
const labels = useLabelWidth(fittedWidth, rows.width);
const labelWidth = computed(() => (lanesOnly ? BOARD_LABEL_WIDTH : labels.width.value));
const scene = computed(() =>
  createScene({
    instance,
    axis: axis.value,
    format: format.value,
    colours: theme.colours,
    colouring,
    range: time.range.value,
    width: Math.max(1, (lanesOnly ? laneView : rows).width.value - labelWidth.value),
    now: now.value,
  }),
);

const laneJobs = useLaneJobs(() => ({
  jobs: schedule.jobs,
  byKey: jobsByKey.value,
  details: details.value,
  marked,
  lanesOnly,
}));

function focus(part: ChartPart = 'rows'): void {
  const inLanes = lanesOnly || (part === 'lanes' && lanesTakeKeys.value);
  (inLanes ? laneScroller : scroller).value?.focus();
}

function boundsOf(part: ChartPart): DOMRect {
  const box = (part === 'lanes' ? laneScroller : scroller).value?.getBoundingClientRect();
  return box
    ? new DOMRect(box.x + labelWidth.value, box.y, scene.value.width, box.height)
    : new DOMRect();
}

const controls: GanttControls = {
  rows,
  laneView,
  time,
  lanes: () => settledLanes.value,
  jobs: () => schedule.jobs,
  selectedPosition: () => selected.value,
  select: (job) => void (selection.jobKey = job?.key ?? null),
  focus,
  steering: () => steering,
};
const { pointer, isDragging, listeners, onWheel, abandon } = useGanttPointer(
  controls,
  scene,
  boundsOf,
);

const tip = computed(() => {
  const planned = pointer.value?.gripsJob && !isDragging.value && pointer.value.job;
  const job = planned && jobsByKey.value.get(planned.key);
  return job && !steering?.held ? { job, planned } : null;
});

function onKeydown(part: ChartPart, event: KeyboardEvent): void {
  if (event.key === 'Escape' && steering?.held) abandon();
  else if (event.key === 'Escape') selection.jobKey = null;
  else if (handleGanttKey(controls, part, event)) event.preventDefault();
}

function revealSelected(): void {
  if (selectedLane.value === undefined || isDragging.value || !isLaidOut()) return;
  laneView.reveal(selectedLane.value);
  if (!lanesOnly) rows.reveal(selected.value);
  time.reveal(schedule.jobs[selected.value]);
}
const isLaidOut = (): boolean => (lanesOnly ? laneView : rows).height.value > 0;
// A job that changes machine, or passes jobs of other machines, may land far from where it was.
const placeAmongMachines = (): number => (lanes.value.length > 1 && steering ? selected.value : -1);
watch(
  [(): JobKey | null => selection.jobKey, isLaidOut, selectedLane, placeAmongMachines],
  revealSelected,
  { flush: 'post' },
);

defineExpose({ time, revealSelected, focus: (): void => focus() });
</script>

<template>
  <div
    class="gantt"
    :style="{
      '--label-width': `${labelWidth}px`,
      '--machine-width': `${machineWidth}px`,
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
      <TimeAxis :scene="scene" />
      <div
        ref="laneScroller"
        class="lanes"
        :class="{ alone: lanesOnly }"
        v-bind="
          lanesTakeKeys
            ? {
                role: 'listbox',
                tabindex: 0,
                'aria-label': lanesOnly ? `${label}, by machine` : 'Machines',
                'aria-activedescendant':
                  selectedLane !== undefined && laneView.shows(selectedLane)
                    ? `${id}-lane-${selectedLane}`
                    : undefined,
              }
            : {}
        "
        @keydown="onKeydown('lanes', $event)"
        @blur="steering?.held && abandon()"
      >
        <MachineLanes
          :scene="scene"
          :lanes="lanes"
          :view="laneView"
          :known="laneJobs"
          :id-prefix="`${id}-lane-`"
          :current="selectedLane"
          :held="steering?.held"
        >
          <HeldNote
            v-if="lanesOnly && steering?.held"
            :held="steering.held"
            :row="steering.held.machine"
            :rows="laneView"
            aria-hidden="true"
          />
        </MachineLanes>
      </div>
      <div
        v-if="!lanesOnly"
        ref="scroller"
        class="scroller"
        role="listbox"
        tabindex="0"
        :aria-label="label"
        :aria-activedescendant="
          selected >= 0 && rows.shows(selected) ? `${id}-${selection.jobKey}` : undefined
        "
        @keydown="onKeydown('rows', $event)"
        @blur="steering?.held && abandon()"
      >
        <JobRows
          v-bind="{ scene, instance, jobsByKey, format, details, selected, marked, colouring }"
          :view="rows"
          :jobs="schedule.jobs"
          :id-prefix="`${id}-`"
          :held="steering?.held"
        />
      </div>
    </div>
    <LabelResizer
      v-if="!lanesOnly"
      :width="labelWidth"
      :most="labels.most.value"
      @drag="labels.drag"
      @choose="labels.choose"
    />
    <GanttScrollbar :time="time" />
    <p class="visually-hidden" aria-live="assertive">{{ steering?.held?.note }}</p>
    <p v-if="lanesTakeKeys" class="visually-hidden" aria-live="polite">
      {{ schedule.jobs[selected]?.id }}
    </p>
    <JobTip
      v-if="tip && pointer"
      v-bind="tip"
      :instance="instance"
      :x="pointer.x"
      :y="pointer.y"
      :format="format"
      :details="details"
    />
  </div>
</template>

<style scoped src="./gantt.css" />
