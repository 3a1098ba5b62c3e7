<script setup lang="ts">
import { Ban } from '@lucide/vue';
import { computed } from 'vue';
import { countWords } from '../../../src-core/format/job-words.ts';
import type { Lane } from '../../../src-core/plans/analysis/lanes.ts';
import type { HeldJob } from '../../state/plan/steering.ts';
import EChart from '../charts/EChart.vue';
import { drawLane, type LaneJobs } from './draw-lane.ts';
import { layerOption } from './layer-option.ts';
import type { Scene } from './scene.ts';
import type { RowWindow } from './use-row-window.ts';

const TWO_LINES = 40;

const { scene, lanes, view, known } = defineProps<{
  scene: Scene;
  lanes: readonly Lane[];
  view: RowWindow;
  known: LaneJobs;
  /** A lane's element has this id, followed by its index. */
  idPrefix: string;
  /** The lane of the selected job. */
  current: number | undefined;
  held: HeldJob | null | undefined;
}>();

const height = computed(() => view.rowHeight.value);
const inView = computed(() =>
  [...lanes.keys()].slice(view.first.value, view.first.value + view.capacity.value),
);
const option = computed(() =>
  layerOption(
    scene,
    { top: 0, bottom: Math.min(view.height.value, view.topOf(lanes.length)) },
    inView.value.flatMap((index) => {
      const band = { middle: view.topOf(index) + height.value / 2, height: height.value };
      return drawLane(scene, lanes[index], band, known);
    }),
  ),
);

function summaryOf({ jobs }: Lane): string {
  const late = jobs.filter(({ timeLate }) => timeLate > 0).length;
  const count = countWords(jobs.length, 'job', scene.format);
  return late > 0 ? `${count}, ${scene.format.number(late)} late` : count;
}
</script>

<template>
  <div :style="{ height: `${lanes.length * height}px`, minHeight: '100%' }">
    <div class="view" :style="{ height: `${view.height.value}px` }">
      <div
        v-for="index in inView"
        :id="`${idPrefix}${index}`"
        :key="index"
        class="lane"
        :class="{
          several: lanes.length > 1,
          target: lanes.length > 1 && held?.machine === index,
          refuses: held?.outcome === 'impossible',
          barred: held?.barred[index],
        }"
        v-bind="
          lanes.length > 1 || known.notes
            ? {
                role: 'option',
                'aria-selected': index === current,
                'aria-posinset': index + 1,
                'aria-setsize': lanes.length,
              }
            : {}
        "
        :style="{ height: `${height}px`, top: `${view.topOf(index)}px` }"
      >
        <div class="label" :class="{ tall: height >= TWO_LINES }">
          <strong class="truncate" :title="lanes[index].machine.name">{{
            lanes[index].machine.name || 'Machine'
          }}</strong>
          <span v-if="held?.barred[index]" class="row small refusal"
            ><Ban :size="12" /> cannot run it</span
          >
          <span v-else-if="lanes.length > 1" class="muted small truncate">{{
            summaryOf(lanes[index])
          }}</span>
        </div>
        <div class="track" />
      </div>
      <div class="plot" data-testid="machine-lane"><EChart :option="option" /></div>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.view {
  position: sticky;
  top: 0;
  overflow: clip;
}

.lane {
  position: absolute;
  display: flex;
  width: 100%;
}

.several {
  box-shadow: inset 0 -1px var(--border);
}

.target {
  background: var(--accent-soft);
}

.target.refuses {
  background: var(--danger-soft);
}

.label {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: space-between;
  gap: 0 var(--space-2);
  width: var(--label-width);
  padding: 0 var(--space-2) 0 var(--space-4);
  border-right: 1px solid var(--border);
}

.tall {
  flex-direction: column;
  align-items: stretch;
  justify-content: center;
}

/* It gives way before the name does. */
.label:not(.tall) .muted {
  flex-shrink: 10000;
}

.refusal {
  flex: none;
  gap: var(--space-1);
  color: var(--danger);
}

.track {
  z-index: 1;
  width: var(--plot-width);
}

.barred .track {
  background: color-mix(in srgb, var(--surface) 70%, transparent);
}

.plot {
  position: absolute;
  left: var(--label-width);
  width: var(--plot-width);
  height: 100%;
  pointer-events: none;
}
</style>
