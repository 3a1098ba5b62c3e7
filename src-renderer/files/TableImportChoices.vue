<script setup lang="ts">
import { computed } from 'vue';
import { LIMITS } from '../../src-core/base/limits.ts';
import type { Column } from '../../src-core/tables/import/1-find-table/table.ts';
import type { ChangeoverPart } from '../../src-core/tables/import/setup-tables/changeover-cells.ts';
import type { MachinePart } from '../../src-core/tables/import/setup-tables/machine-headers.ts';
import type { RatePart } from '../../src-core/tables/import/setup-tables/read-rates.ts';
import { PACES } from '../../src-core/tables/import/terms/targets.ts';
import { TIME_UNITS } from '../../src-core/tables/values/time-unit.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import UiField from '../ui/UiField.vue';
import type { ReadTable } from './apply-table.ts';
import { DECIMAL_LABELS } from './choice-labels.ts';
import ChoiceSelect from './ChoiceSelect.vue';
import { useTableImportStore, type TableDraft, type TableKind } from './table-import-store.ts';

type Part = ChangeoverPart | RatePart | MachinePart;

const PARTS: Record<TableKind, readonly (readonly [Part, string])[]> = {
  machines: [
    ['machine', 'Machine'],
    ['speed', 'Speed'],
    ['hours', 'Hours'],
    ['availableFrom', 'Free from'],
    ['initialFamily', 'Set up for'],
    ['exceptions', 'Exceptions'],
  ],
  changeovers: [
    ['from', 'From'],
    ['to', 'To'],
    ['time', 'Time'],
    ['cost', 'Cost'],
    ['machine', 'Machine'],
  ],
  rates: [
    ['product', 'Product'],
    ['rate', 'Output rate'],
    ['cycleTime', 'Time per piece'],
    ['family', 'Family'],
  ],
};
const LAYOUTS = [
  ['list', 'A list of pairs'],
  ['grid', 'Grid, rows are “from”'],
  ['turned-grid', 'Grid, rows are “to”'],
] as const;
const CONTENTS = [
  ['time', 'Times'],
  ['cost', 'Costs'],
] as const;

const { draft, read } = defineProps<{
  draft: TableDraft;
  read: ReadTable | null;
}>();
const tables = useTableImportStore();
const scenarios = useScenarioStore();

const pairs = computed(() => (read && 'rules' in read ? read : null));
const isGrid = computed(() => pairs.value !== null && pairs.value.layout !== 'list');
const mapped = computed((): ReadonlyMap<Part, Column> => read?.columns ?? new Map());
const columns = computed(() => [
  ['', 'No column'] as const,
  ...(read?.table.columns ?? []).map(({ name }) => [name, name] as const),
]);
const units = computed(() =>
  TIME_UNITS.map(
    (unit) => [unit, mapped.value.has('rate') ? `per ${unit.slice(0, -1)}` : unit] as const,
  ),
);
const machines = computed(() =>
  (scenarios.input.machines ?? []).map(({ name }) => [name, name] as const),
);
const parts = computed(() =>
  PARTS[draft.kind].filter(
    ([part]) =>
      part !== 'machine' ||
      draft.kind === 'machines' ||
      machines.value.length > 0 ||
      mapped.value.has(part),
  ),
);
const needsDecimal = computed(() => read?.problems.some(({ choice }) => choice === 'decimal'));

function chooseColumn(part: Part, name: string): void {
  // A product has a rate or a time per piece, never both.
  const rival = name && PACES.some((pace) => pace === part) ? { rate: null, cycleTime: null } : {};
  tables.choose({ columns: { ...draft.choices.columns, ...rival, [part]: name || null } });
}

function chooseHeaderRow(event: Event): void {
  const row = (event.target as HTMLInputElement).valueAsNumber;
  if (Number.isInteger(row) && row >= 0 && row <= LIMITS.sheetRows)
    tables.choose({ sheet: read?.table.sheet, headerRow: row, columns: {} });
}
</script>

<template>
  <div class="choices" role="group" aria-label="How the table is read">
    <ChoiceSelect
      v-if="draft.file.sheets.length > 1"
      label="Sheet"
      :options="draft.file.sheets.map(({ name }) => [name, name] as const)"
      :value="read?.table.sheet ?? draft.choices.sheet ?? null"
      @choose="
        tables.choose({ sheet: $event, headerRow: undefined, layout: undefined, columns: {} })
      "
    />
    <ChoiceSelect
      v-if="pairs"
      label="Layout"
      :options="LAYOUTS"
      :value="pairs.layout"
      @choose="tables.choose({ layout: $event })"
    />
    <UiField label="Header row">
      <input
        type="number"
        min="0"
        title="0 where there is no header"
        :value="read?.table.headerRow"
        @input="chooseHeaderRow"
        @keydown.enter.prevent
      />
    </UiField>
    <ChoiceSelect
      v-if="pairs && isGrid"
      label="The cells are"
      :options="CONTENTS"
      :value="pairs.holds"
      @choose="tables.choose({ holds: $event })"
    />
    <ChoiceSelect
      v-if="pairs?.holds !== 'cost' && draft.kind !== 'machines'"
      label="Unit"
      :options="units"
      :value="read?.unit ?? tables.scale.unit"
      @choose="tables.choose({ unit: $event })"
    />
    <ChoiceSelect
      v-if="pairs && machines.length > 0 && !mapped.has('machine')"
      label="Applies on"
      :options="[['', 'All machines'], ...machines]"
      :value="draft.choices.machine ?? ''"
      @choose="tables.choose({ machine: $event })"
    />
    <ChoiceSelect
      v-if="needsDecimal || draft.choices.decimal"
      label="Decimal mark"
      :options="DECIMAL_LABELS"
      :value="draft.choices.decimal ?? null"
      :is-asked="needsDecimal"
      @choose="tables.choose({ decimal: $event })"
    />
  </div>
  <div v-if="read && !isGrid" class="choices" role="group" aria-label="Columns">
    <ChoiceSelect
      v-for="[part, label] in parts"
      :key="part"
      :label="label"
      :options="columns"
      :value="mapped.get(part)?.name ?? ''"
      @choose="chooseColumn(part, $event)"
    />
  </div>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(180px, 1fr));
  gap: var(--space-2) var(--space-3);
}
</style>
