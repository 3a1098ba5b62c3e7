<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import { total } from '../../src-core/base/tidy.ts';
import { closedCounts } from '../../src-core/format/job-details.ts';
import { isOpen } from '../../src-core/model/job-status.ts';
import { isFilled } from '../../src-core/model/job.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import UiButton from '../ui/UiButton.vue';
import { useColumnStore } from './column-store.ts';
import { useGridStore } from './grid-store.ts';
import type { JobGrid } from './job-grid.ts';

const { jobGrid } = defineProps<{ jobGrid: JobGrid }>();
const scenarios = useScenarioStore();
const preferences = usePreferences();
const grid = useGridStore();
const columnStore = useColumnStore();
const count = (amount: number, noun: string): string => countOf(amount, noun, preferences.locale);

const status = computed(() => {
  const { sheet } = jobGrid;
  const { rows = [], columns = [] } = sheet.selected.value ?? {};
  const selected = rows.filter((job) => job !== grid.blankRow);
  const [column = ''] = columns;
  const only = columns.length === 1 ? columnStore.byId(column) : undefined;
  if (selected.length > 1) {
    const numbers = selected
      .map((job) => only && columnStore.valueIn(job, only))
      .filter((cell) => typeof cell === 'number');
    const sum =
      numbers.length > 0 ? `, sum ${total(numbers).toLocaleString(preferences.locale)}` : '';
    return { text: `${count(selected.length, 'job')} selected${sum}` };
  }
  const mistake =
    selected[0] && grid.mistakeIn(selected[0].key, columns.length === 1 ? column : undefined);
  if (mistake) return { text: mistake, isMistake: true };
  return { text: only?.help ?? '' };
});

const jobCount = computed(() => {
  const { jobs } = scenarios.input;
  const undated = jobs.filter((job) => isOpen(job) && !isFilled(job.due)).length;
  const shown =
    jobGrid.sheet.rowCount.value - Number(jobGrid.sheet.rowOf(grid.blankRow.key) !== null);
  return [
    shown < jobs.length ? `${shown.toLocaleString(preferences.locale)} of ` : '',
    count(jobs.length, 'job'),
    ...closedCounts(jobs, preferences.locale).map((words) => `, ${words}`),
    undated > 0 ? `, ${undated.toLocaleString(preferences.locale)} with no due date` : '',
  ].join('');
});

function goToNextMistake(): void {
  const { rows, columns } = jobGrid.sheet.block() ?? {};
  const here = grid.mistakes.findLastIndex(
    ({ key, field }) => key === rows?.[0].key && field === columns?.[0],
  );
  const { key, field } = grid.mistakes[(here + 1) % grid.mistakes.length];
  jobGrid.goToJob(key, field);
}
</script>

<template>
  <div class="status row small">
    <p
      class="spacer truncate"
      :class="status.isMistake ? 'mistake' : 'muted'"
      role="status"
      :title="status.text"
    >
      {{ status.text }}
    </p>
    <UiButton
      v-if="grid.mistakes.length > 0"
      class="next"
      variant="danger"
      :icon="CircleAlert"
      @click="goToNextMistake"
    >
      {{ count(grid.mistakes.length, 'mistake') }}: go to next
    </UiButton>
    <span class="muted" data-testid="job-count">{{ jobCount }}</span>
  </div>
</template>

<style scoped>
.status {
  flex: none;
  gap: var(--space-3);
  height: 30px;
  padding: 0 var(--space-4);
  border-top: 1px solid var(--border);
  white-space: nowrap;
}

.mistake {
  color: var(--danger);
  font-weight: 600;
}

.status .next {
  height: 22px;
}
</style>
