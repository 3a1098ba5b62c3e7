<script setup lang="ts">
import { computed } from 'vue';
import type { ImportChoices } from '../../src-core/tables/import/terms/choices.ts';
import { valuesIn } from '../../src-core/tables/import/3-select-rows/select-rows.ts';
import { findColumn, type Table } from '../../src-core/tables/import/1-find-table/table.ts';
import { useImportStore } from './import-store.ts';

const MOST_VALUES = 1_000;

const { table, choices } = defineProps<{ table: Table; choices: ImportChoices }>();
const imports = useImportStore();
const filter = computed(() => choices.filters?.at(0));

function valuesOf(name: string): string[] {
  const column = findColumn(table, name);
  const values = column ? valuesIn(table.rows, column.index).slice(0, MOST_VALUES) : [];
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return values.sort((a, b) => Number(a === '') - Number(b === '') || compare(a, b));
}

const values = computed(() => (filter.value ? valuesOf(filter.value.column) : []));

function choose(column: string, value = valuesOf(column)[0]): void {
  imports.choose({ filters: column ? [{ column, values: [value] }] : [] });
}
</script>

<template>
  <div class="row">
    <select
      aria-label="Filter by column"
      :value="filter?.column ?? ''"
      @change="choose(($event.target as HTMLSelectElement).value)"
    >
      <option value="">All jobs in the file</option>
      <option v-for="{ name } in table.columns" :key="name" :value="name">
        Only where {{ name }} is
      </option>
    </select>
    <select
      v-if="filter"
      aria-label="Filter value"
      :value="filter.values[0]"
      @change="choose(filter.column, ($event.target as HTMLSelectElement).value)"
    >
      <option v-for="value in values" :key="value" :value="value">{{ value || '(empty)' }}</option>
    </select>
  </div>
</template>

<style scoped>
select {
  max-width: 200px;
}
</style>
