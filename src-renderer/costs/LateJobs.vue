<script setup lang="ts">
import { computed } from 'vue';
import type { Formatter } from '../../src-core/format/formatter.ts';
import { dueWords } from '../../src-core/format/job-words.ts';
import { lateJobs, type PlannedJob } from '../../src-core/plans/analysis/planned-jobs.ts';
import { useSelectionStore } from '../state/window/selection-store.ts';
import UiCard from '../ui/UiCard.vue';
import UiJobName from '../ui/UiJobName.vue';
import UiLongTable from '../ui/UiLongTable.vue';
import UiRowButton from '../ui/UiRowButton.vue';

const { jobs } = defineProps<{
  jobs: readonly PlannedJob[];
  selected?: PlannedJob;
  format: Formatter;
}>();

const selection = useSelectionStore();
const late = computed(() => lateJobs(jobs));
</script>

<template>
  <UiCard
    title="Late jobs"
    :description="
      late.length > 0 ? 'The worst first, by lateness and priority.' : 'No job is late.'
    "
  >
    <UiLongTable
      v-if="late.length > 0"
      label="Late jobs"
      :items="late"
      :row-height="27"
      :is-current="(job) => job === selected"
    >
      <template #head>
        <th>Job</th>
        <th class="number" style="width: 29%">Due</th>
        <th class="number" style="width: 29%">Ends</th>
        <th class="number" style="width: 17%">Late by</th>
      </template>
      <template #row="{ item: job }">
        <td>
          <UiRowButton :text="job.id" @click="selection.jobKey = job === selected ? null : job.key"
            ><UiJobName :name="job.id"
          /></UiRowButton>
        </td>
        <td class="number small">{{ dueWords(job.job, format) }}</td>
        <td class="number small">{{ format.time(job.end, 'end') }}</td>
        <td class="number">{{ format.duration(job.timeLate) }}</td>
      </template>
    </UiLongTable>
  </UiCard>
</template>
