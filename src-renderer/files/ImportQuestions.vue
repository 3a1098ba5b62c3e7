<script setup lang="ts">
import { computed } from 'vue';
import type { ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import type { ImportChoices } from '../../src-core/tables/import/terms/choices.ts';
import type { Finding } from '../../src-core/tables/import/terms/findings.ts';
import type { StatusMeaning } from '../../src-core/tables/languages/language.ts';
import { REPEAT_LABELS, STATUS_LABELS, URGENT_END_LABELS } from './choice-labels.ts';
import ChoiceSelect from './ChoiceSelect.vue';
import { useImportStore } from './import-store.ts';

const MOST_STATUSES = 40;

const { plan, choices } = defineProps<{ plan: ImportPlan; choices: ImportChoices }>();
const imports = useImportStore();

/** In a column of free text, the values that keep orders out of the plan matter most. */
const statuses = computed(() =>
  plan.statuses.length <= MOST_STATUSES
    ? plan.statuses
    : plan.statuses
        .toSorted(
          (a, b) =>
            Number(a.meaning === 'open') - Number(b.meaning === 'open') || b.rowCount - a.rowCount,
        )
        .slice(0, MOST_STATUSES),
);
const isAsked = (choice: Finding['choice']): boolean =>
  plan.problems.some((problem) => problem.choice === choice);

function chooseMeaning(value: string, meaning: StatusMeaning): void {
  const others = (choices.statuses ?? []).filter((status) => status.value !== value);
  imports.choose({ statuses: [...others, { value, meaning }] });
}
</script>

<template>
  <div
    v-if="plan.questions.length + statuses.length > 0"
    class="questions"
    role="group"
    aria-label="What the values mean"
  >
    <ChoiceSelect
      v-if="plan.questions.includes('repeated')"
      label="Repeated rows are"
      :options="REPEAT_LABELS"
      :value="choices.repeated ?? null"
      :is-asked="isAsked('repeated')"
      @choose="imports.choose({ repeated: $event })"
    />
    <ChoiceSelect
      v-if="plan.questions.includes('mostUrgent')"
      label="Most urgent is"
      placeholder="As in Setup"
      :options="URGENT_END_LABELS"
      :value="choices.mostUrgent ?? null"
      :is-asked="isAsked('mostUrgent')"
      @choose="imports.choose({ mostUrgent: $event })"
    />
    <ChoiceSelect
      v-for="{ value, meaning, rowCount } in statuses"
      :key="value"
      :label="`“${value}” (${rowCount})`"
      :options="STATUS_LABELS"
      :value="meaning"
      @choose="chooseMeaning(value, $event)"
    />
  </div>
</template>

<style scoped>
.questions {
  display: grid;
  flex: none;
  grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
  gap: var(--space-1) var(--space-2);
  overflow: auto;
  max-height: 116px;
  overflow-wrap: anywhere;
}
</style>
