<script setup lang="ts">
import { difference } from '../../../src-core/base/tidy.ts';
import {
  figureText,
  figureWords,
  type FigureWords,
} from '../../../src-core/plans/analysis/figure-words.ts';
import { computed } from 'vue';
import type { ComparedPlan, Comparison } from '../../../src-core/plans/compare/compare-runs.ts';
import { gapLabel, proofOf } from '../../../src-core/format/gap-words.ts';
import { METHOD_LABELS } from '../../../src-core/model/run.ts';
import { COST_PART_LABELS } from '../../../src-core/model/schedule.ts';
import UiCard from '../../ui/UiCard.vue';
import MoneyChange from './MoneyChange.vue';

const { comparison } = defineProps<{ comparison: Comparison }>();

const FACTS: Record<string, (plan: ComparedPlan) => string> = {
  Proof: ({ run, format }) => gapLabel(proofOf(run), format),
  Method: ({ run }) => METHOD_LABELS[run.settings?.method ?? 'manual'],
  Time: ({ run, format }) => (run.settings ? format.seconds(run.solution.seconds) : '–'),
};

const figures = computed(() => {
  const [first, second] = comparison.plans;
  const [a, b] = [first.figures, second.figures];
  const after = figureWords(b, second.format, [a, b]);
  const isSameUnit = first.format.unit === second.format.unit;
  const changes: Partial<Record<FigureWords['name'], number>> = {
    'on-time': b.jobCount - b.lateJobs - (a.jobCount - a.lateJobs),
    late: isSameUnit ? difference(b.timeLate, a.timeLate) : undefined,
    changeovers: b.changeovers - a.changeovers,
  };
  return figureWords(a, first.format, [a, b]).map((words, row) => ({
    ...words,
    label: words.name === 'late' && !isSameUnit ? 'Time late' : words.label,
    texts:
      words.name === 'late' && !isSameUnit
        ? comparison.plans.map((plan) => plan.format.duration(plan.figures.timeLate))
        : [words, after[row]].map(figureText),
    change: changes[words.name],
  }));
});
const money = computed(() => {
  const amounts = comparison.costs.flatMap(({ before, after }) => [before, after]);
  return comparison.plans.map(({ format }) => format.moneyColumn(amounts));
});
</script>

<template>
  <UiCard :title="comparison.costs.length > 0 ? 'Cost and outcome' : 'Outcome'">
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
        <tr v-for="{ name, label, help, texts, change } in figures" :key="name">
          <th scope="row" :title="help">{{ label }}</th>
          <td v-for="(text, side) in texts" :key="side" class="number">{{ text }}</td>
          <td class="number">
            <MoneyChange
              v-if="change !== undefined"
              :change="change"
              :money="comparison.plans[1].format.number"
              :is-more-better="name === 'on-time'"
            />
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
