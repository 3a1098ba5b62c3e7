<script setup lang="ts">
import { useProof } from './use-proof.ts';
import { spanOfJobs } from '../../src-core/plans/analysis/lanes.ts';
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue';
import { z } from 'zod';
import { createFormatter } from '../../src-core/format/formatter.ts';
import { jobDetails } from '../../src-core/format/job-details.ts';
import { createTimeAxis } from '../../src-core/format/time-axis.ts';
import type { Stretch } from '../../src-core/calendar/stretches.ts';
import { withDetailsOf } from '../../src-core/model/planning-input.ts';
import { planByHand } from '../../src-core/plans/what-if/plan-by-hand.ts';
import type { Plan } from '../../src-core/plans/what-if/plan.ts';
import { createRunWords, runName } from '../state/runs/run-words.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useSelectionStore } from '../state/window/selection-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import GanttLegend from '../parts/gantt/GanttLegend.vue';
import { lengthOf } from '../parts/gantt/time-range.ts';
import GanttChart from '../parts/gantt/GanttChart.vue';
import JobSearch from './JobSearch.vue';
import OutOfDateBanner from './OutOfDateBanner.vue';
import PastBanner from '../parts/run/PastBanner.vue';
import PlanToolbar from './PlanToolbar.vue';
import PlanTotals from '../parts/run/PlanTotals.vue';
import MovesBar from './MovesBar.vue';
import { useSteeringStore } from '../state/plan/steering-store.ts';
import { useAfterPaint } from '../ui/use-after-paint.ts';
import { useColouring } from './use-colouring.ts';
import PromiseDialog from './what-if/PromiseDialog.vue';
import { useWhatIfStore } from '../state/plan/what-if-store.ts';
import WhatIfPanel from './what-if/WhatIfPanel.vue';
import JobPanel from './why/JobPanel.vue';
import PlanPanel from './why/PlanPanel.vue';

const { plan } = defineProps<{ plan: Plan }>();

const scenarios = useScenarioStore();
const runs = useRunStore();
const steering = useSteeringStore();
const whatIf = useWhatIfStore();
const selection = useSelectionStore();
const preferences = usePreferences();
const gantt = useTemplateRef('gantt');
const range = shallowRef<Stretch | null>(null);
const panelBesideRows = preferences.remembered('planPanel', z.boolean(), true);
const panelBesideBoard = preferences.remembered('boardPanel', z.boolean(), false);
const foldsBreaks = preferences.remembered('planFoldsBreaks', z.boolean(), false);
const wantsBoard = preferences.remembered('planLanesOnly', z.boolean(), false);

const hasLanes = computed(() => plan.instance.machines.length > 1);
const lanesOnly = computed(() => hasLanes.value && wantsBoard.value);
const panelChoice = computed(() => (lanesOnly.value ? panelBesideBoard : panelBesideRows));
const showsPanel = computed({
  get: () => panelChoice.value.value,
  set: (shows) => (panelChoice.value.value = shows),
});
const input = computed(() => plan.input);
const instance = computed(() => plan.instance);
const format = computed(() => createFormatter(input.value, preferences.locale));
const described = computed(() => withDetailsOf(input.value, scenarios.input));
const details = computed(() => jobDetails(described.value, format.value));
const { groupings, colourBy, colouring } = useColouring(input, instance);
const byHand = computed(() => planByHand(instance.value));
// A held job's new cost is shown first. The charts and the panel take longer to draw.
const isHolding = (): boolean => steering.held !== null;
const preview = useAfterPaint(() => steering.preview, isHolding);
const selectedKey = useAfterPaint(() => selection.jobKey, isHolding);
const schedule = computed(() => preview.value ?? plan.schedule);
const hasBreaks = computed(() => {
  const { workingTime } = instance.value;
  const { end } = spanOfJobs(instance.value, plan.schedule.jobs);
  const elapsed = lengthOf(createTimeAxis(format.value).stretch({ start: 0, end }));
  return workingTime !== null && elapsed > end * workingTime.unitLength + 1;
});
const canSteer = computed(() => whatIf.canAsk && !whatIf.question);

const proof = useProof(input, schedule);
const marked = computed(() =>
  whatIf.proposal ? new Set(whatIf.proposal.shifts.map(({ job }) => job.key)) : steering.movedKeys,
);
const selected = computed(() => {
  const job = instance.value.jobs.find(({ key }) => key === selectedKey.value);
  return job && { job, position: plan.schedule.jobs.findIndex(({ key }) => key === job.key) };
});

const runTitle = computed(() => {
  const run = runs.solving ? null : runs.shown;
  return run && `${runName(run)} · ${createRunWords(preferences.locale).date(run)}`;
});

function reveal(): void {
  void nextTick(() => gantt.value?.revealSelected());
}

/** A button that has done its work goes away, and would take the keyboard's place with it. */
function keepFocus(): void {
  const focused = document.activeElement;
  if (focused === document.body || focused?.matches(':disabled')) gantt.value?.focus();
}

watch(canSteer, steering.cancel);
watch(instance, () => setTimeout(steering.warmUp), { immediate: true });
watch(() => whatIf.proposal, reveal);
watch([canSteer, (): number => steering.moveCount, (): boolean => !selected.value], keepFocus, {
  flush: 'post',
});
// Dates and plain numbers do not share an axis.
watch(
  () => input.value.calendar?.start,
  () => (range.value = null),
);
useCommand('edit.undo', steering.undo, () => canSteer.value && steering.moveCount > 0);
useCommand('edit.redo', steering.redo, () => canSteer.value && steering.canRedo);
</script>

<template>
  <div class="board">
    <OutOfDateBanner v-if="runs.isOutOfDate && !runs.solving" :schedule="plan.schedule" />
    <PastBanner
      v-if="input.calendar?.start === scenarios.input.calendar?.start"
      flush
      :plan="plan"
      :action="whatIf.question ? 'This answer' : 'Optimising'"
    />
    <PlanTotals
      :input="input"
      :instance="instance"
      :schedule="schedule"
      :proof="proof"
      :is-proposal="!!whatIf.proposal"
      :by-hand="whatIf.proposal ? null : byHand"
      :format="format"
    />
    <div class="columns">
      <div class="chart">
        <PlanToolbar
          v-model:range="range"
          v-model:shows-panel="showsPanel"
          v-model:folds-breaks="foldsBreaks"
          :lanes-only="lanesOnly"
          :has-lanes="hasLanes"
          :has-breaks="hasBreaks"
          :time="gantt?.time"
          :job-count="schedule.jobs.length"
          @update:lanes-only="wantsBoard = $event"
        >
          <JobSearch :input="described" :schedule="plan.schedule" @leave="gantt?.focus()" />
          <span class="spacer truncate muted small run">{{ runTitle }}</span>
        </PlanToolbar>
        <GanttChart
          ref="gantt"
          v-model:range="range"
          :input="described"
          :instance="instance"
          :schedule="schedule"
          :marked="marked"
          :colouring="colouring"
          :folds-breaks="foldsBreaks"
          :lanes-only="lanesOnly"
          :steering="canSteer ? steering : undefined"
        />
      </div>
      <div v-if="showsPanel || whatIf.question" class="panel" tabindex="0">
        <WhatIfPanel v-if="whatIf.question" :question="whatIf.question" :format="format" />
        <JobPanel
          v-else-if="selected && !runs.solving"
          v-bind="selected"
          :plan="plan"
          :format="format"
          :details="details"
          @moved="reveal"
        />
        <PlanPanel v-else :plan="plan" :proof="proof" :by-hand="byHand" :format="format" />
      </div>
    </div>
    <GanttLegend :lanes-only="lanesOnly" :input="input" :colouring="colouring">
      <select v-if="groupings.length > 0" v-model="colourBy" class="colour" aria-label="Colour by">
        <option value="">Colour: Lateness</option>
        <option v-for="{ id, label } in groupings" :key="id" :value="id">
          Colour: {{ label }}
        </option>
      </select>
    </GanttLegend>
    <MovesBar
      v-if="canSteer && steering.moveCount > 0 && runs.shown"
      :plan="plan"
      :before="runs.shown.solution.schedule"
      :format="format"
    />
    <PromiseDialog v-if="whatIf.isFormOpen && steering.plan" :plan="steering.plan" />
  </div>
</template>

<style scoped>
.board,
.columns,
.chart {
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
}

.board,
.chart {
  flex-direction: column;
  background: var(--surface);
}

.run {
  padding-inline: var(--space-2);
}

.colour {
  max-width: 180px;
  height: 22px;
  color: var(--text);
}

.panel {
  flex: none;
  overflow: hidden auto;
  width: clamp(248px, 22vw, 360px);
  padding: var(--space-3) var(--space-4);
  border-left: 1px solid var(--border);
  outline-offset: -2px;
  overflow-wrap: anywhere;
}
</style>
