<script setup lang="ts">
import { computed } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import { describeUnknownFamilies } from '../../src-core/tables/import/setup-tables/describe-families.ts';
import { withChangeovers } from '../../src-core/tables/import/setup-tables/with-changeovers.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import { rulesKept } from './apply-table.ts';
import { useTableImportStore, type TableDraft } from './table-import-store.ts';
import { previewTable } from './table-preview.ts';
import TableImportChoices from './TableImportChoices.vue';

const MOST_PROBLEMS = 5;

const { draft } = defineProps<{ draft: TableDraft }>();
const tables = useTableImportStore();
const scenarios = useScenarioStore();
const preferences = usePreferences();

const read = computed(() => (typeof tables.read === 'string' ? null : tables.read));
const problems = computed(
  () => read.value?.problems.map(({ message }) => message) ?? [String(tables.read)],
);
const preview = computed(
  () => read.value && previewTable(read.value, tables.scale, preferences.locale),
);
const notes = computed(() => {
  const [table, { input }] = [read.value, scenarios];
  const own = table?.notes.map(({ message }) => message) ?? [];
  if (table && 'machines' in table && input.machines?.length)
    return [
      ...own,
      'Machines in Setup keep the settings that this table has no column for. None is removed.',
    ];
  if (!table || !('rules' in table) || table.rules.length === 0) return own;
  const { input: edited, familyColumn } = withChangeovers(input, table.rules);
  const replaced =
    table.holds === 'time' ? input.changeovers.rules.length - rulesKept(input, table).length : 0;
  return [
    ...own,
    ...(familyColumn ? [`The jobs take their families from "${familyColumn}".`] : []),
    ...describeUnknownFamilies(edited),
    ...(replaced > 0
      ? [`This replaces the ${countOf(replaced, 'pair', preferences.locale)} in Setup.`]
      : []),
  ];
});
</script>

<template>
  <UiDialog
    open
    :title="`Import ${draft.name}`"
    :width="900"
    @update:open="tables.draft = null"
    @submit="tables.finish"
  >
    <div class="stack">
      <TableImportChoices :draft="draft" :read="read" />
      <UiBanner v-if="problems.length > 0" tone="danger">
        <p v-for="message in problems.slice(0, MOST_PROBLEMS)" :key="message">{{ message }}</p>
        <p v-if="problems.length > MOST_PROBLEMS">
          And {{ problems.length - MOST_PROBLEMS }} more.
        </p>
      </UiBanner>
      <div
        v-if="preview && preview.rows.length > 0"
        class="preview"
        tabindex="0"
        role="region"
        aria-label="Preview"
      >
        <table class="table">
          <thead>
            <tr>
              <th v-for="(title, at) in preview.header" :key="at" scope="col" class="truncate">
                {{ title }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="[heading, ...cells] in preview.rows" :key="heading">
              <th scope="row" class="truncate">{{ heading }}</th>
              <td v-for="(text, at) in cells" :key="at" class="truncate">{{ text }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <ul class="notes small muted" aria-label="Notes">
        <li v-if="preview?.hidden">
          {{ preview.hidden }} more are not shown, and are imported too.
        </li>
        <li v-for="message in notes" :key="message">{{ message }}</li>
      </ul>
    </div>
    <template #footer>
      <span class="spacer" />
      <UiButton @click="tables.draft = null">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :disabled="problems.length > 0">Import</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.preview {
  overflow: auto;
  max-height: 42vh;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.table :is(th, td) {
  max-width: 180px;
  padding-block: 3px;
}

.notes {
  margin: 0;
  padding-left: var(--space-4);
}
</style>
