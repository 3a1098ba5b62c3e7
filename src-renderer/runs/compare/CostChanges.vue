<script setup lang="ts">
import { computed } from 'vue';
import { lateJobs } from '../../../src-core/plans/analysis/planned-jobs.ts';
import type { ComparedPlan, Comparison } from '../../../src-core/plans/compare/compare-runs.ts';
import { gapLabel, proofOf } from '../../../src-core/format/gap-words.ts';
import { edgeOfEnd } from '../../../src-core/calendar/working-time.ts';
import { METHOD_LABELS } from '../../../src-core/model/run.ts';
import { COST_PART_LABELS } from '../../../src-core/model/schedule.ts';
import UiCard from '../../ui/UiCard.vue';
import MoneyChange from './MoneyChange.vue';

const { comparison } = defineProps<{ comparison: Comparison }>();

const FACTS: Record<string, (plan: ComparedPlan) => string> = {
  'Late jobs': ({ jobs, format }) =>
    `${format.number(lateJobs(jobs).length)} of ${format.number(jobs.length)}`,
  'Last job ends': ({ jobs, format }) => {
    const last = jobs.at(-1);
    return last ? format.time(last.end, edgeOfEnd(last)) : '–';
  },
  Gap: ({ run, format }) => gapLabel(proofOf(run.solution), format),
  Method: ({ run }) => METHOD_LABELS[run.settings?.method ?? 'manual'],
  Time: ({ run, format }) => (run.settings ? format.seconds(run.solution.seconds) : '–'),
};

const money = computed(() => {
  const amounts = comparison.costs.flatMap(({ before, after }) => [before, after]);
  return comparison.plans.map(({ format }) => format.moneyColumn(amounts));
});
</script>

<template>
  <UiCard title="Cost and outcome">
    <table class="table">
      <thead>
        <tr>
          <th><span class="visually-hidden">Figure</span></th>
          <th class="number">A</th>
          <th class="number">B</th>
          <th class="number">Change</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ part, before, after, change } in comparison.costs"
          :key="part"
          :class="{ total: part === 'total' }"
        >
          <th scope="row">{{ part === 'total' ? 'Total cost' : COST_PART_LABELS[part] }}</th>
          <td class="number">{{ money[0](before) }}</td>
          <td class="number">{{ money[1](after) }}</td>
          <td class="number">
            <MoneyChange v-if="change !== null" :change="change" :money="money[1]" />
          </td>
        </tr>
        <tr v-for="(describe, name) in FACTS" :key="name">
          <th scope="row">{{ name }}</th>
          <td v-for="(plan, side) in comparison.plans" :key="side" class="number">
            {{ describe(plan) }}
          </td>
          <td />
        </tr>
      </tbody>
    </table>
  </UiCard>
</template>

<style scoped>
tbody th {
  font-weight: inherit;
  white-space: nowrap;
}

.total {
  background: var(--surface-muted);
  font-weight: 600;
}
</style>
