<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import { writeCells } from '../../src-core/edit/write-cells.ts';
import { FIELDS, FORM_FIELDS } from '../../src-core/model/fields.ts';
import type { JobField, JobRow } from '../../src-core/model/job.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';
import { helpOn, unitOf } from './field-unit.ts';
import { useGridStore } from './grid-store.ts';
import type { JobGrid } from './job-grid.ts';

const { jobGrid } = defineProps<{ jobGrid: JobGrid }>();
const scenarios = useScenarioStore();
const preferences = usePreferences();
const grid = useGridStore();

const open = ref(false);
const field = ref<JobField>('tardinessCost');
const text = ref('');
const scope = ref<'selected' | 'shown'>('shown');
const onlyEmpty = ref(false);
const jobs = shallowRef<Record<'selected' | 'shown', JobRow[]>>({ selected: [], shown: [] });

const fields = computed(() => FORM_FIELDS[scenarios.input.form].filter((name) => name !== 'id'));
const unit = computed(() => unitOf(field.value, scenarios.input));
const targets = computed(() =>
  jobs.value[scope.value].filter((job) => !onlyEmpty.value || job[field.value] === undefined),
);
const count = (rows: JobRow[]): string => countOf(rows.length, 'job', preferences.locale);

function begin(): void {
  const column = jobGrid.sheet.block()?.columns[0];
  jobs.value = { selected: jobGrid.selectedJobs(), shown: jobGrid.shownJobs() };
  scope.value = jobs.value.selected.length > 1 ? 'selected' : 'shown';
  field.value = fields.value.find((name) => name === column) ?? 'tardinessCost';
  text.value = '';
  open.value = true;
}

function apply(): void {
  const change = { [field.value]: grid.cellText.read(text.value, field.value) };
  const next = writeCells(scenarios.input, new Map(targets.value.map(({ key }) => [key, change])));
  scenarios.edit(`${FIELDS[field.value].label} of ${count(targets.value)}`, next);
  open.value = false;
}

useCommand('jobs.set-column', begin, () => scenarios.input.jobs.length > 0);
</script>

<template>
  <UiDialog v-model:open="open" title="Set a column" @submit="apply">
    <UiField label="Column" :hint="helpOn(field, scenarios.input)">
      <select v-model="field">
        <option v-for="name in fields" :key="name" :value="name">{{ FIELDS[name].label }}</option>
      </select>
    </UiField>
    <UiField :label="unit ? `Value (${unit})` : 'Value'" hint="Leave it empty to empty the cells.">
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
