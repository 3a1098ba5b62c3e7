<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { findColumn } from '../../src-core/tables/import/1-find-table/table.ts';
import { filterValues } from '../../src-core/tables/import/3-select-rows/apply-filter.ts';
import type { ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import type { Filter, ImportChoices } from '../../src-core/tables/import/terms/choices.ts';
import UiButton from '../ui/UiButton.vue';
import { useImportStore } from './import-store.ts';

const MOST_VALUES = 1_000;

const { plan, choices } = defineProps<{ plan: ImportPlan; choices: ImportChoices }>();
const imports = useImportStore();
const filters = computed(() => choices.filters ?? []);
const values = computed(() => filters.value.map(({ column }) => valuesOf(column)));

function valuesOf(name: string): string[] {
  const column = findColumn(plan.table, name);
  const found = column ? filterValues(plan.table, column, plan.mapping).slice(0, MOST_VALUES) : [];
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return found.sort((a, b) => Number(a === '') - Number(b === '') || compare(a, b));
}

const valueOf = (event: Event): string => (event.target as HTMLSelectElement).value;
const numbered = (label: string, at: number): string => (at === 0 ? label : `${label} ${at + 1}`);

function put(at: number, ...replacement: Filter[]): void {
  imports.choose({ filters: filters.value.toSpliced(at, 1, ...replacement) });
}

function chooseColumn(at: number, column: string): void {
  put(at, { ...filters.value.at(at), column, values: valuesOf(column).slice(0, 1) });
}

/** A copy changes nothing until it is given another column or value. */
function addFilter(): void {
  put(filters.value.length, ...filters.value.slice(-1));
}
</script>

<template>
  <div class="filters">
    <select
      v-if="filters.length === 0"
      aria-label="Filter by column"
      value=""
      @change="chooseColumn(0, valueOf($event))"
    >
      <option value="">All jobs in the file</option>
      <option v-for="{ name } in plan.table.columns" :key="name" :value="name">
        Filter by {{ name }}
      </option>
    </select>
    <div v-for="(filter, at) in filters" :key="at" class="row">
      <select
        :aria-label="numbered('Filter by column', at)"
        :value="filter.column"
        @change="chooseColumn(at, valueOf($event))"
      >
        <option v-for="{ name } in plan.table.columns" :key="name" :value="name">{{ name }}</option>
      </select>
      <select
        :aria-label="numbered('Filter test', at)"
        :value="filter.isNot ? 'is not' : 'is'"
        @change="put(at, { ...filter, isNot: valueOf($event) === 'is not' })"
      >
        <option>is</option>
        <option>is not</option>
      </select>
      <select
        :aria-label="numbered('Filter value', at)"
        :value="filter.values[0]"
        @change="put(at, { ...filter, values: [valueOf($event)] })"
      >
        <option v-for="value in values[at]" :key="value" :value="value">
          {{ value || '(empty)' }}
        </option>
      </select>
      <UiButton variant="ghost" :icon="X" :label="numbered('Remove filter', at)" @click="put(at)" />
      <UiButton
        v-if="at === filters.length - 1"
        variant="ghost"
        :icon="Plus"
        label="Add a filter"
        @click="addFilter"
      />
    </div>
  </div>
</template>

<style scoped>
.filters {
  display: grid;
  gap: var(--space-1);
}

select {
  max-width: 180px;
}
</style>
