<script setup lang="ts">
import { Columns3 } from '@lucide/vue';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { FIELDS, FORM_FIELDS } from '../../src-core/model/fields.ts';
import type { JobField } from '../../src-core/model/job.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import UiButton from '../ui/UiButton.vue';
import { useGridStore } from './grid-store.ts';

const scenarios = useScenarioStore();
const grid = useGridStore();

function toggle(field: JobField): void {
  const others = grid.hiddenFields.filter((hidden) => hidden !== field);
  grid.hiddenFields = others.length < grid.hiddenFields.length ? others : [...others, field];
}
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger as-child><UiButton :icon="Columns3" label="Choose columns" /></PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="popover" align="end" :side-offset="4">
        <label v-for="field in FORM_FIELDS[scenarios.input.form]" :key="field" class="row">
          <input
            type="checkbox"
            :checked="!grid.hiddenFields.includes(field)"
            :disabled="field === 'id'"
            @change="toggle(field)"
          />
          {{ FIELDS[field].label }}
        </label>
        <div class="menu-separator" />
        <label class="row"
          ><input v-model="grid.showsPlan" type="checkbox" /> Start, end and cost in the plan</label
        >
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
label {
  padding: 3px 0;
}
</style>
