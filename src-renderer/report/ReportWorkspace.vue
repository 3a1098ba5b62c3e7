<script setup lang="ts">
import { FileDown, Printer } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { withDetailsOf } from '../../src-core/model/planning-input.ts';
import {
  PAPERS,
  REPORT_SECTIONS,
  SECTION_LABELS,
  type ReportSection,
} from '../../src-core/report/report-options.ts';
import type { Run } from '../../src-core/contract/runs.ts';
import { layOutReport } from '../../src-core/report/render-report.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { useReportStore } from './report-store.ts';
import RunPicker from '../parts/run/RunPicker.vue';
import UiButton from '../ui/UiButton.vue';
import UiSegmented from '../ui/UiSegmented.vue';
import ReportPreview from './ReportPreview.vue';

const PAPER_OPTIONS = PAPERS.map((paper) => ({ value: paper, label: paper }));

const { run } = defineProps<{ run: Run }>();

const scenarios = useScenarioStore();
const runs = useRunStore();
const choices = useReportStore();
const preview = useTemplateRef('preview');

const scenarioName = computed(() => scenarios.current?.name ?? '');
const described = computed(() => ({ ...run, input: withDetailsOf(run.input, scenarios.input) }));
const report = computed(() =>
  layOutReport({ ...choices.options, scenarioName: scenarioName.value, run: described.value }),
);
const sections = computed(() =>
  REPORT_SECTIONS.map((section) => {
    const first = report.value.pages.findIndex((page) => page.section === section);
    const last = report.value.pages.findLastIndex((page) => page.section === section);
    const pages = first === last ? `p. ${first + 1}` : `pp. ${first + 1}–${last + 1}`;
    return { section, first, pages };
  }),
);

function isLastChosen(section: ReportSection): boolean {
  return choices.sections.length === 1 && choices.sections[0] === section;
}
</script>

<template>
  <div class="workspace">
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
        <span v-else-if="choices.sections.includes(section)" class="muted small"
          >no extra page</span
        >
      </div>
      <span class="spacer" />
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
    <ReportPreview ref="preview" :report="report" :paper="choices.paper" />
  </div>
</template>

<style scoped>
.workspace {
  display: flex;
  flex: 1;
  min-height: 0;
}

.choices {
  flex: none;
  gap: var(--space-2);
  overflow: auto;
  width: 232px;
  padding: var(--space-4);
  border-right: 1px solid var(--border);
  background: var(--surface);
}

.choices > select {
  flex: none;
}

h2 {
  font-size: var(--text-md);
}

h2:not(:first-child) {
  margin-top: var(--space-3);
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
