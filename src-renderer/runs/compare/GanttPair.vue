<script setup lang="ts">
import { Maximize2, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { Comparison } from '../../../src-core/plans/compare/compare-runs.ts';
import type { Stretch } from '../../../src-core/calendar/stretches.ts';
import { rangeOfJobs } from '../../parts/gantt/time-range.ts';
import { ROW_HEIGHT } from '../../parts/gantt/use-row-window.ts';
import GanttChart from '../../parts/gantt/GanttChart.vue';
import { useSelectionStore } from '../../state/window/selection-store.ts';
import UiButton from '../../ui/UiButton.vue';
import SideLetter from './SideLetter.vue';
import { SIDE_LETTERS } from './sides.ts';

const ZOOM_STEP = 1.6;
/** Up to this many jobs, the whole of both plans is readable at once. */
const FEW_JOBS = 30;

const { comparison } = defineProps<{ comparison: Comparison }>();

const selection = useSelectionStore();
const charts = useTemplateRef('charts');
const pair = useTemplateRef('pair');
const chosenRange = shallowRef<Stretch | null>(null);
const rowsInView = ref(SIDE_LETTERS.map(() => ({ first: 0, count: 12 })));

const marked = computed(
  () => new Set(comparison.moves.filter((move) => move.isReordered).map((move) => move.after.key)),
);
/** A chart sizes its labels to its instance's names. With the same names, the two axes line up. */
const instances = computed(() =>
  comparison.plans.map(({ instance }, side) => ({
    ...instance,
    jobs: [...comparison.plans[1 - side].instance.jobs, ...instance.jobs],
  })),
);

const showsLanes = computed(() =>
  comparison.plans.some(({ instance }) => instance.machines.length > 1),
);

function rangeOfBoth(isWhole: boolean): Stretch {
  const [a, b] = comparison.plans.map(({ axis, instance, jobs }, side) => {
    const { first, count } = rowsInView.value[side];
    return rangeOfJobs(
      axis,
      instance,
      isWhole || showsLanes.value || jobs.length <= FEW_JOBS
        ? jobs
        : jobs.slice(first, first + count),
    );
  });
  return { from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) };
}

/** Until the planner zooms or pans, the axis covers the rows that either chart has in view. */
const range = computed({
  get: (): Stretch | null => chosenRange.value ?? rangeOfBoth(false),
  set: (next) => (chosenRange.value = next),
});
const sharedAxis = computed(() =>
  comparison.sharesAxis
    ? {
        range: range.value,
        'onUpdate:range': (next: Stretch | null): unknown => (range.value = next),
      }
    : {},
);

/** The charts scroll together, unless a selected job holds each at its own row. */
function onScroll({ target }: Event): void {
  const lists = [...(pair.value?.querySelectorAll('[role="listbox"]') ?? [])];
  const side = lists.findIndex((list) => list === target);
  if (side < 0) return;
  const [{ scrollTop, clientHeight }, other] = [lists[side], lists[1 - side]];
  const first = Math.floor(scrollTop / ROW_HEIGHT);
  rowsInView.value[side] = { first, count: Math.ceil(clientHeight / ROW_HEIGHT) + 1 };
  const isAtEnd = scrollTop + clientHeight >= lists[side].scrollHeight - 1;
  if (selection.jobKey === null && !(isAtEnd && other.scrollTop > scrollTop))
    other.scrollTop = scrollTop;
}

// Each chart pans to a newly selected job. Following the rows shows it in both.
watch(
  () => selection.jobKey,
  () => (chosenRange.value = null),
);
</script>

<template>
  <div ref="pair" class="pair" @scroll.capture.passive="onScroll">
    <div v-for="(plan, side) in comparison.plans" :key="side" class="plan">
      <SideLetter class="letter" :letter="SIDE_LETTERS[side]" />
      <GanttChart
        ref="charts"
        v-bind="sharedAxis"
        :label="`Jobs of run ${SIDE_LETTERS[side]}`"
        :input="plan.run.input"
        :instance="instances[side]"
        :schedule="plan.schedule"
        :marked="marked"
        :lanes-only="showsLanes"
      />
    </div>
    <div class="toolbar">
      <template v-if="comparison.sharesAxis">
        <p class="muted small spacer">
          One time axis for both.
          {{
            showsLanes
              ? 'A line under a job marks a change of machine or place.'
              : 'Arrows mark the jobs that changed place.'
          }}
          Select a job to find it in both.
        </p>
        <UiButton :icon="ZoomOut" label="Zoom out" @click="charts?.[0]?.time.zoom(1 / ZOOM_STEP)" />
        <UiButton :icon="ZoomIn" label="Zoom in" @click="charts?.[0]?.time.zoom(ZOOM_STEP)" />
        <UiButton :icon="Maximize2" @click="range = rangeOfBoth(true)">Fit both</UiButton>
        <UiButton v-if="!showsLanes" :disabled="!chosenRange" @click="range = null"
          >Follow the rows</UiButton
        >
      </template>
      <p v-else class="muted small">
        One run counts in dates and the other in plain numbers, so each has its own axis.
      </p>
    </div>
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) minmax(0, 1fr) auto / minmax(0, 1fr);
  min-height: 0;
}

.plan {
  display: flex;
  align-items: start;
  border-bottom: 2px solid var(--border-strong);
  background: var(--surface);
}

.letter {
  margin: var(--space-2) 0 0 var(--space-2);
}
</style>
