<script setup lang="ts">
import { FileDown, Printer } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { withDetailsOf } from '../../src-core/model/planning-input.ts';
import {
  PAPERS,
  REPORT_SECTIONS,
  SECTION_LABELS,
  type ReportSection,
} from '../../src-core/report/report-options.ts';
import type { Run } from '../../src-core/contract/runs.ts';
import { layOutReport } from '../../src-core/report/render-report.ts';
import { hasMoney } from '../../src-core/model/money.ts';
import { standingOf } from '../../src-core/report/standing.ts';
import { call } from '../bridge/client.ts';
import { useSteeringStore } from '../state/plan/steering-store.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { useReportStore } from './report-store.ts';
import RunPicker from '../parts/run/RunPicker.vue';
import UiButton from '../ui/UiButton.vue';
import UiSegmented from '../ui/UiSegmented.vue';
import ReportPreview from './ReportPreview.vue';
import ReportScope from './ReportScope.vue';

const PAPER_OPTIONS = PAPERS.map((paper) => ({ value: paper, label: paper }));

const { run } = defineProps<{ run: Run }>();

const scenarios = useScenarioStore();
const runs = useRunStore();
const steering = useSteeringStore();
const choices = useReportStore();
const preview = useTemplateRef('preview');

const scenarioName = computed(() => scenarios.current?.name ?? '');
const described = computed(() => ({ ...run, input: withDetailsOf(run.input, scenarios.input) }));
const standing = computed(() =>
  scenarios.current ? standingOf(run, scenarios.current, steering.moveCount) : undefined,
);
const published = shallowRef<Run>();
watch(
  () => scenarios.current?.publishedRunId ?? null,
  async (id) => {
    published.value = undefined;
    const fetched = id === null ? undefined : await call('runs.get', { id });
    if (id === scenarios.current?.publishedRunId) published.value = fetched;
  },
  { immediate: true },
);
const report = computed(() =>
  layOutReport({
    ...choices.options,
    scenarioName: scenarioName.value,
    run: described.value,
    standing: standing.value,
    published: published.value,
  }),
);
const sections = computed(() =>
  REPORT_SECTIONS.filter(isOffered).map((section) => {
    const first = report.value.pages.findIndex((page) => page.section === section);
    const last = report.value.pages.findLastIndex((page) => page.section === section);
    const pages = first === last ? `p. ${first + 1}` : `pp. ${first + 1}–${last + 1}`;
    return { section, first, pages };
  }),
);

/** A section that this plan cannot have stays out of sight, unless nothing else is chosen. */
function isOffered(section: ReportSection): boolean {
  return (
    section !== 'changes' || !!published.value || choices.sections.every((one) => one === section)
  );
}

function isLastChosen(section: ReportSection): boolean {
  const chosen = choices.sections.filter(isOffered);
  return chosen.length === 1 && chosen[0] === section;
}
</script>

<template>
  <div class="workspace">
    <div class="side">
      <div class="choices stack">
        <h2>Run</h2>
        <RunPicker
          label="Run to print"
          :runs="runs.summaries"
          :model-value="run.id"
          @update:model-value="$event && runs.show($event)"
        />
        <h2>Paper</h2>
        <UiSegmented v-model="choices.paper" class="paper" label="Paper" :options="PAPER_OPTIONS" />
        <h2>Sections</h2>
        <div v-for="{ section, first, pages } in sections" :key="section" class="row">
          <label class="row spacer">
            <input
              v-model="choices.sections"
              type="checkbox"
              :value="section"
              :disabled="isLastChosen(section)"
            />
            {{ SECTION_LABELS[section] }}
          </label>
          <button
            v-if="first >= 0"
            type="button"
            class="pages small"
            :aria-label="`${pages}: go to ${SECTION_LABELS[section]}`"
            @click="preview?.goTo(first)"
          >
            {{ pages }}
          </button>
          <span v-else-if="choices.sections.includes(section)" class="muted small">{{
            section === 'summary' ? 'has costs' : 'no extra page'
          }}</span>
        </div>
        <label v-if="hasMoney(run.input) || choices.hidesCosts" class="row">
          <input v-model="choices.hidesCosts" type="checkbox" />
          Leave costs off
        </label>
        <ReportScope :calendar="run.input.calendar" />
      </div>
      <div class="actions stack">
        <UiButton
          variant="primary"
          :icon="Printer"
          :aria-disabled="!!choices.underWay"
          @click="choices.produce('report.print')"
        >
          {{ choices.underWay === 'report.print' ? 'Printing…' : 'Print…' }}
        </UiButton>
        <UiButton
          :icon="FileDown"
          :aria-disabled="!!choices.underWay"
          @click="choices.produce('report.pdf')"
        >
          {{ choices.underWay === 'report.pdf' ? 'Making the PDF…' : 'Save as PDF…' }}
        </UiButton>
      </div>
    </div>
    <ReportPreview ref="preview" :report="report" :paper="choices.paper" />
  </div>
</template>

<style scoped>
.workspace {
  display: flex;
  flex: 1;
  min-height: 0;
}

.side {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 244px;
  border-right: 1px solid var(--border);
  background: var(--surface);
}

.choices {
  flex: 1;
  gap: var(--space-1);
  overflow: auto;
  padding: var(--space-3) var(--space-4);
}

.actions {
  gap: var(--space-2);
  padding: var(--space-2) var(--space-4) var(--space-3);
  border-top: 1px solid var(--border);
}

.choices > select {
  flex: none;
}

h2 {
  font-size: var(--text-md);
}

h2:not(:first-child) {
  margin-top: var(--space-2);
}

.paper {
  align-self: start;
}

label {
  min-height: 24px;
}

.pages {
  padding: 2px 0;
  border: 0;
  background: none;
  color: var(--accent);
  cursor: pointer;
}
</style>
