<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import { writeCells } from '../../src-core/edit/write-cells.ts';
import type { JobRow } from '../../src-core/model/job.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';
import { useColumnStore } from './column-store.ts';
import { useGridStore } from './grid-store.ts';
import { fieldColumn } from './job-column.ts';
import type { JobGrid } from './job-grid.ts';

const { jobGrid } = defineProps<{ jobGrid: JobGrid }>();
const scenarios = useScenarioStore();
const preferences = usePreferences();
const grid = useGridStore();
const columnStore = useColumnStore();

const open = ref(false);
const chosen = ref('tardinessCost');
const text = ref('');
const scope = ref<'selected' | 'shown'>('shown');
const onlyEmpty = ref(false);
const jobs = shallowRef<Record<'selected' | 'shown', JobRow[]>>({ selected: [], shown: [] });

/** Those on show, and then the fields that are not. */
const columns = computed(() => {
  const unseen = columnStore.offered.filter((field) => !columnStore.byId(field));
  return [
    ...columnStore.shown.slice(1),
    ...unseen.map((field) => fieldColumn(field, scenarios.input, grid.cellText)),
  ];
});
const column = computed(
  () => columns.value.find(({ id }) => id === chosen.value) ?? columns.value[0],
);
const targets = computed(() =>
  jobs.value[scope.value].filter(
    (job) => !onlyEmpty.value || column.value.cellOf(job) === undefined,
  ),
);
const count = (rows: JobRow[]): string => countOf(rows.length, 'job', preferences.locale);

function begin(): void {
  const focused = jobGrid.sheet.block()?.columns[0];
  jobs.value = { selected: jobGrid.selectedJobs(), shown: jobGrid.shownJobs() };
  scope.value = jobs.value.selected.length > 1 ? 'selected' : 'shown';
  chosen.value = columns.value.find(({ id }) => id === focused)?.id ?? 'tardinessCost';
  text.value = '';
  open.value = true;
}

function apply(): void {
  const change = column.value.read(text.value);
  const next = writeCells(scenarios.input, new Map(targets.value.map(({ key }) => [key, change])));
  scenarios.edit(`${column.value.label} of ${count(targets.value)}`, next);
  open.value = false;
}

useCommand('jobs.set-column', begin, () => scenarios.input.jobs.length > 0);
</script>

<template>
  <UiDialog v-model:open="open" title="Set a column" @submit="apply">
    <UiField label="Column" :hint="column.help">
      <select v-model="chosen">
        <option v-for="{ id, label } in columns" :key="id" :value="id">{{ label }}</option>
      </select>
    </UiField>
    <UiField
      :label="column.unit ? `Value (${column.unit})` : 'Value'"
      hint="Leave it empty to empty the cells."
    >
      <input v-model="text" />
    </UiField>
    <UiField label="Apply to">
      <select v-model="scope">
        <option v-if="jobs.selected.length > 0" value="selected">
          The selection: {{ count(jobs.selected) }}
        </option>
        <option value="shown">All on show: {{ count(jobs.shown) }}</option>
      </select>
    </UiField>
    <label class="row"
      ><input v-model="onlyEmpty" type="checkbox" /> Only where the cell is empty</label
    >
    <template #footer>
      <UiButton @click="open = false">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :disabled="targets.length === 0"
        >Set for {{ count(targets) }}</UiButton
      >
    </template>
  </UiDialog>
</template>
