<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import { isField } from '../../src-core/model/fields.ts';
import { total } from '../../src-core/base/tidy.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import UiButton from '../ui/UiButton.vue';
import { helpOn } from './field-unit.ts';
import { useGridStore } from './grid-store.ts';
import type { JobGrid } from './job-grid.ts';

const { jobGrid } = defineProps<{ jobGrid: JobGrid }>();
const scenarios = useScenarioStore();
const preferences = usePreferences();
const grid = useGridStore();
const count = (amount: number, noun: string): string => countOf(amount, noun, preferences.locale);

const status = computed(() => {
  const { sheet } = jobGrid;
  const { rows = [], columns = [] } = sheet.selected.value ?? {};
  const selected = rows.filter((job) => job !== grid.blankRow);
  const [column = ''] = columns;
  if (selected.length > 1) {
    const numbers = selected
      .flatMap((job) => (columns.length === 1 && isField(column) ? [job[column]] : []))
      .filter((cell) => typeof cell === 'number');
    const sum =
      numbers.length > 0 ? `, sum ${total(numbers).toLocaleString(preferences.locale)}` : '';
    return { text: `${count(selected.length, 'job')} selected${sum}` };
  }
  const mistake =
    selected[0] && grid.mistakeIn(selected[0].key, columns.length === 1 ? column : undefined);
  if (mistake) return { text: mistake, isMistake: true };
  return { text: isField(column) && columns.length === 1 ? helpOn(column, scenarios.input) : '' };
});

const jobCount = computed(() => {
  const { jobs } = scenarios.input;
  const finished = jobs.filter((job) => job.finished).length;
  const shown =
    jobGrid.sheet.rowCount.value - Number(jobGrid.sheet.rowOf(grid.blankRow.key) !== null);
  return [
    shown < jobs.length ? `${shown.toLocaleString(preferences.locale)} of ` : '',
    count(jobs.length, 'job'),
    finished > 0 ? `, ${finished.toLocaleString(preferences.locale)} finished` : '',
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
