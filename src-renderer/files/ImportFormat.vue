<script setup lang="ts">
import { computed } from 'vue';
import { LIMITS } from '../../src-core/base/limits.ts';
import type { Finding } from '../../src-core/tables/import/terms/findings.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import UiField from '../ui/UiField.vue';
import {
  DATE_ORDER_LABELS,
  DECIMAL_LABELS,
  DIRECTIONS,
  ENCODINGS,
  SEPARATOR_LABELS,
  TIME_KIND_LABELS,
} from './choice-labels.ts';
import ChoiceSelect from './ChoiceSelect.vue';
import type { ImportDraft } from './import-draft.ts';
import { useImportStore } from './import-store.ts';

const { draft } = defineProps<{ draft: ImportDraft }>();
const imports = useImportStore();
const scenarios = useScenarioStore();

const table = computed(() => imports.plan?.table);
const isTransposed = computed(() => table.value?.transposed ?? draft.choices.transposed ?? false);
const sheets = computed(() => draft.file.sheets.map(({ name }) => [name, name] as const));
const encodings = computed(() => {
  const found = draft.file.text?.encoding ?? '';
  return ENCODINGS.some(([name]) => name === found)
    ? ENCODINGS
    : [[found, found] as const, ...ENCODINGS];
});
const followsScenario = computed(
  () => ['add', 'update'].includes(draft.mode) && scenarios.input.jobs.length > 0,
);

function isAsked(choice: Finding['choice']): boolean {
  return imports.plan?.problems.some((problem) => problem.choice === choice) ?? false;
}

/** Another table has other columns, so what was chosen about them no longer holds. */
function chooseTable(sheet: string | undefined, transposed: boolean | undefined): void {
  imports.choose({ sheet, transposed, headerRow: undefined, columns: {}, units: {}, filters: [] });
}

function chooseHeaderRow(event: Event): void {
  const row = (event.target as HTMLInputElement).valueAsNumber;
  if (!Number.isInteger(row) || row < 0 || row > LIMITS.sheetRows) return;
  imports.choose({
    sheet: table.value?.sheet,
    transposed: isTransposed.value,
    headerRow: row,
    columns: {},
    filters: [],
  });
}
</script>

<template>
  <div class="format" role="group" aria-label="How the file is read">
    <template v-if="draft.file.text">
      <ChoiceSelect
        label="Encoding"
        :options="encodings"
        :value="draft.file.text.encoding"
        @choose="imports.reread({ encoding: $event })"
      />
      <ChoiceSelect
        label="Separator"
        :options="SEPARATOR_LABELS"
        :value="draft.file.text.separator"
        @choose="imports.reread({ separator: $event })"
      />
    </template>
    <ChoiceSelect
      v-else
      label="Sheet"
      :options="sheets"
      :value="table?.sheet ?? draft.choices.sheet ?? null"
      @choose="chooseTable($event, undefined)"
    />
    <ChoiceSelect
      label="Jobs are in"
      :options="DIRECTIONS"
      :value="isTransposed ? 'columns' : 'rows'"
      @choose="chooseTable(table?.sheet, $event === 'columns')"
    />
    <UiField :label="isTransposed ? 'Header column' : 'Header row'">
      <input
        type="number"
        min="0"
        title="0 where there is no header"
        :value="table?.headerRow"
        @input="chooseHeaderRow"
      />
    </UiField>
    <template v-if="imports.plan">
      <ChoiceSelect
        label="Times are"
        :options="TIME_KIND_LABELS"
        :value="isAsked('times') ? null : imports.plan.times"
        :is-asked="isAsked('times')"
        :disabled="followsScenario"
        @choose="imports.choose({ times: $event })"
      />
      <ChoiceSelect
        v-if="imports.plan.times === 'dates'"
        label="Date order"
        placeholder="Not in doubt"
        :options="DATE_ORDER_LABELS"
        :value="draft.choices.dateOrder ?? imports.plan.guessed.dateOrder"
        :is-asked="isAsked('dateOrder')"
        @choose="imports.choose({ dateOrder: $event })"
      />
      <ChoiceSelect
        label="Decimal mark"
        placeholder="Not in doubt"
        :options="DECIMAL_LABELS"
        :value="draft.choices.decimal ?? imports.plan.guessed.decimal"
        :is-asked="isAsked('decimal')"
        @choose="imports.choose({ decimal: $event })"
      />
    </template>
  </div>
</template>

<style scoped>
.format {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
  gap: var(--space-2) var(--space-3);
}
</style>
