<script setup lang="ts">
import { countOf } from '../../../src-core/format/count-of.ts';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { Shift } from '../../../src-core/plans/what-if/proposal.ts';
import { useSelectionStore } from '../../state/window/selection-store.ts';
import UiBadge from '../../ui/UiBadge.vue';
import UiJobName from '../../ui/UiJobName.vue';

const MOST_LISTED = 100;

const { shifts, format } = defineProps<{ shifts: readonly Shift[]; format: Formatter }>();

const selection = useSelectionStore();

function delayWords({ job, delay, changesMachine }: Shift): string {
  if (changesMachine) return `to ${job.machine}`;
  if (delay === 0) return 'same end';
  return `${format.duration(Math.abs(delay))} ${delay > 0 ? 'later' : 'sooner'}`;
}
</script>

<template>
  <h3 v-if="shifts.length === 0">No other job moves</h3>
  <div v-else>
    <h3>
      {{ countOf(shifts.length, 'other job', format.locale) }}
      {{ shifts.length === 1 ? 'gets' : 'get' }} new times
    </h3>
    <ul aria-label="Jobs that move">
      <li v-for="shift in shifts.slice(0, MOST_LISTED)" :key="shift.job.key">
        <button class="row" :title="shift.job.id" @click="selection.jobKey = shift.job.key">
          <UiJobName class="spacer" :name="shift.job.id" />
          <UiBadge v-if="shift.becomesLate" tone="warning">now late</UiBadge>
          <span class="number muted small">{{ delayWords(shift) }}</span>
        </button>
      </li>
    </ul>
    <p v-if="shifts.length > MOST_LISTED" class="muted small">The rest are marked in the chart.</p>
  </div>
</template>

<style scoped>
ul {
  margin: var(--space-1) 0;
  padding: 0;
  list-style: none;
}

button {
  width: 100%;
  height: 26px;
  padding: 0;
  border: 0;
  border-bottom: 1px solid var(--border);
  background: none;
  text-align: left;
}

button:hover {
  background: var(--surface-muted);
}
</style>
