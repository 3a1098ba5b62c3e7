<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { rowLabel } from '../../src-core/tables/import/1-find-table/table.ts';
import type { ReadRow } from '../../src-core/tables/import/5-read-rows/job-table.ts';
import type { ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import { TARGETS } from '../../src-core/tables/import/terms/targets.ts';
import { isOpenRow } from '../../src-core/tables/import/5-read-rows/job-table.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { previewColumns, typedText, valueWriter, type PreviewColumn } from './preview-cells.ts';

const { plan, rows } = defineProps<{ plan: ImportPlan; rows: ReadRow[] }>();
const preferences = usePreferences();

const columns = computed(() => previewColumns(plan));
const write = computed(() => valueWriter(preferences.locale));
const badByRow = computed(() => Map.groupBy(plan.badCells, ({ row }) => row));

/** While a question is open, a reading would only be a guess. */
const isInDoubt = computed(() =>
  plan.problems.some(({ choice }) => ['dateOrder', 'decimal', 'times'].includes(choice ?? '')),
);

function isBad(row: ReadRow, { target, machine, source }: PreviewColumn): boolean {
  const own = machine === undefined ? undefined : source;
  const cells = badByRow.value.get(row.number) ?? [];
  return Boolean(target && cells.some((cell) => cell.target === target && cell.column === own));
}

function textOf(row: ReadRow, column: PreviewColumn): string {
  const { target, machine } = column;
  const value =
    target && !isInDoubt.value && !isBad(row, column)
      ? machine === undefined
        ? (row.values[target] ?? plan.fill[target])
        : row.durationOn?.[machine]
      : undefined;
  return target && value !== undefined ? write.value(value, target) : typedText(row, column);
}
</script>

<template>
  <div class="preview" tabindex="0" role="region" aria-label="Preview">
    <table class="table">
      <thead>
        <tr>
          <th class="number" scope="col">{{ plan.table.transposed ? 'Column' : 'Row' }}</th>
          <th
            v-for="(column, at) in columns"
            :key="at"
            scope="col"
            :class="{ number: column.isNumeric, unread: !column.target }"
          >
            <div class="title">{{ column.title }}</div>
            <div class="source truncate">{{ column.source }}</div>
          </th>
        </tr>
      </thead>
      <tbody
        v-for="row in rows"
        :key="row.number"
        :class="{ flawed: badByRow.has(row.number), closed: !isOpenRow(row) }"
      >
        <tr>
          <th class="number muted" scope="row">{{ rowLabel(plan.table, row.number) }}</th>
          <td
            v-for="(column, at) in columns"
            :key="at"
            class="truncate"
            :class="{ number: column.isNumeric, unread: !column.target, bad: isBad(row, column) }"
            :title="typedText(row, column)"
          >
            {{ textOf(row, column) }}
          </td>
        </tr>
        <tr v-for="{ target, message } in badByRow.get(row.number)" :key="target">
          <td class="number"><CircleAlert class="reason" :size="14" aria-hidden="true" /></td>
          <td class="reason small" :colspan="columns.length">
            {{ target ? `${TARGETS[target].label}: ` : '' }}{{ message }}
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="rows.length === 0" class="none muted">There are no jobs to show.</p>
  </div>
</template>

<style scoped>
.preview {
  flex: 1;
  overflow: auto;
  min-height: 120px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.table :is(th, td) {
  max-width: 220px;
  padding-block: 3px;
}

.table th:first-child {
  width: 1px;
  font-weight: 400;
}

.table thead th {
  vertical-align: top;
}

th:not(.unread) .title {
  color: var(--text);
}

.source {
  font-weight: 400;
}

.table .unread,
.table thead .unread {
  background: var(--background);
  color: var(--text-muted);
}

.flawed tr:not(:last-child) > * {
  border-bottom-color: transparent;
}

.closed td {
  color: var(--text-muted);
  text-decoration: line-through;
}

.bad {
  background: var(--danger-soft);
  box-shadow: inset 0 0 0 1px var(--danger);
}

.reason {
  color: var(--danger);
  vertical-align: middle;
}

.none {
  padding: var(--space-4);
}
</style>
