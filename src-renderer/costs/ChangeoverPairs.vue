<script setup lang="ts">
import { computed } from 'vue';
import type { Formatter } from '../../src-core/format/formatter.ts';
import type { Instance } from '../../src-core/model/instance.ts';
import { changeoverPairs } from '../../src-core/plans/analysis/changeover-pairs.ts';
import type { PlannedJob } from '../../src-core/plans/analysis/planned-jobs.ts';
import UiCard from '../ui/UiCard.vue';
import UiLongTable from '../ui/UiLongTable.vue';

const { instance, jobs } = defineProps<{
  instance: Instance;
  jobs: readonly PlannedJob[];
  format: Formatter;
}>();

const pairs = computed(() => changeoverPairs(instance, jobs));
</script>

<template>
  <UiCard v-if="pairs.length > 0" title="Changeovers" description="Where their time goes.">
    <UiLongTable label="Changeovers by family" :items="pairs" :row-height="27" tabindex="0">
      <template #head>
        <th>From</th>
        <th>To</th>
        <th class="number" style="width: 18%">Times</th>
        <th class="number" style="width: 22%">In all</th>
      </template>
      <template #row="{ item: { from, to, count, time } }">
        <td :title="from">{{ from }}</td>
        <td :title="to">{{ to }}</td>
        <td class="number">{{ format.number(count) }}</td>
        <td class="number">{{ format.duration(time) }}</td>
      </template>
    </UiLongTable>
  </UiCard>
</template>
