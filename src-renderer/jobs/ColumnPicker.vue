<script setup lang="ts">
import { Columns3 } from '@lucide/vue';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { computed } from 'vue';
import { FIELDS } from '../../src-core/model/fields.ts';
import UiButton from '../ui/UiButton.vue';
import { useColumnStore } from './column-store.ts';
import { useGridStore } from './grid-store.ts';
import OwnColumnList from './OwnColumnList.vue';

const grid = useGridStore();
const columns = useColumnStore();

const fields = computed(() =>
  columns.offered.filter(
    (field) => field !== 'id' && !columns.own.some((column) => column.field === field),
  ),
);
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger as-child><UiButton :icon="Columns3">Columns</UiButton></PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="popover" align="end" :side-offset="4" :collision-padding="8">
        <div class="picker">
          <section aria-label="For planning">
            <h3>For planning</h3>
            <div class="fields">
              <label v-for="field in fields" :key="field" class="row" :title="FIELDS[field].help">
                <input
                  type="checkbox"
                  :checked="columns.fields.includes(field)"
                  :disabled="columns.faulty.includes(field)"
                  @change="columns.showField(field, !columns.fields.includes(field))"
                />
                {{ FIELDS[field].label }}
              </label>
            </div>
            <div class="menu-separator" />
            <label class="row"
              ><input v-model="grid.showsPlan" type="checkbox" /> Start, end and cost in the
              plan</label
            >
          </section>
          <section v-if="columns.machines.length > 0" aria-label="Own durations">
            <h3>Own durations</h3>
            <label v-for="name in columns.machines" :key="name" class="row machine">
              <input
                type="checkbox"
                :checked="columns.timedMachines.includes(name)"
                @change="columns.showDurationsOn(name, !columns.timedMachines.includes(name))"
              />
              <span class="truncate">On {{ name }}</span>
            </label>
          </section>
          <OwnColumnList />
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.picker {
  display: flex;
  gap: var(--space-5);
  max-height: calc(var(--reka-popper-available-height) - 2 * var(--space-3) - 2px);
}

section {
  overflow-y: auto;
}

.fields {
  margin-top: var(--space-1);
  columns: 2;
}

.machine {
  max-width: 180px;
}

label {
  padding: 3px 2px;
  white-space: nowrap;
  break-inside: avoid;
}
</style>
