<script setup lang="ts">
import { Pencil, Plus, Trash2 } from '@lucide/vue';
import { nextTick, ref, useTemplateRef } from 'vue';
import { LIMITS } from '../../src-core/base/limits.ts';
import {
  addOwnColumn,
  removeOwnColumn,
  renameOwnColumn,
  showOwnColumn,
} from '../../src-core/edit/own-columns.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import UiButton from '../ui/UiButton.vue';
import { useColumnStore } from './column-store.ts';

const scenarios = useScenarioStore();
const columns = useColumnStore();
const nameField = useTemplateRef('nameField');

const typed = ref('');
/** The column that the typed name is for, or null for a new one. */
const renamed = ref<string | null>(null);

function show(name: string, shown: boolean): void {
  scenarios.edit(
    `${shown ? 'Show' : 'Hide'} “${name}”`,
    showOwnColumn(scenarios.input, name, shown),
  );
}

function remove(name: string): void {
  scenarios.edit(`Remove the column “${name}”`, removeOwnColumn(scenarios.input, name));
  if (renamed.value === name) renamed.value = null;
}

async function beginRenaming(name: string): Promise<void> {
  typed.value = renamed.value = name;
  await nextTick();
  nameField.value?.select();
}

function submit(): void {
  const [{ input }, from] = [scenarios, renamed.value];
  if (from === null) scenarios.edit('Add a column', addOwnColumn(input, typed.value));
  else scenarios.edit(`Rename “${from}”`, renameOwnColumn(input, from, typed.value));
  typed.value = '';
  renamed.value = null;
}
</script>

<template>
  <section aria-label="Your own columns">
    <h3>Your own columns</h3>
    <p class="muted small">
      Those ticked also show in the chart and the report. Exports have them all.
    </p>
    <ul v-if="columns.own.length > 0">
      <li v-for="{ name, shown, field } in columns.own" :key="name" class="row">
        <label class="row spacer">
          <input type="checkbox" :checked="shown" @change="show(name, !shown)" />
          <span class="truncate" :title="name">{{ name }}</span>
        </label>
        <UiButton
          variant="ghost"
          :icon="Pencil"
          :label="`Rename ${name}`"
          @click="beginRenaming(name)"
        />
        <UiButton
          variant="ghost"
          :icon="Trash2"
          :label="`Remove ${name}`"
          :disabled="!!field"
          @click="remove(name)"
        />
      </li>
    </ul>
    <form class="row" @submit.prevent="submit">
      <input
        ref="nameField"
        v-model="typed"
        class="spacer"
        :maxlength="LIMITS.textLength"
        :aria-label="renamed === null ? 'Name of a new column' : `New name for ${renamed}`"
        placeholder="Such as Customer"
      />
      <UiButton type="submit" :icon="renamed === null ? Plus : undefined" :disabled="!typed.trim()">
        {{ renamed === null ? 'Add' : 'Rename' }}
      </UiButton>
    </form>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  width: 270px;
}

ul {
  overflow-y: auto;
  margin: 0;
  padding: 2px;
  list-style: none;
}

li {
  gap: 0;
}

label,
form input {
  min-width: 0;
}

form {
  padding: 2px;
}
</style>
