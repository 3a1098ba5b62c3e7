<script setup lang="ts">
import { Ellipsis, FolderOpen, Plus, Sparkles, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { ScenarioSummary } from '../../src-core/contract/scenarios.ts';
import { countOf } from '../../src-core/format/count-of.ts';
import { useCommandStore } from '../state/window/command-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import type { MenuGroups } from '../ui/menu-item.ts';
import UiButton from '../ui/UiButton.vue';
import UiMenu from '../ui/UiMenu.vue';
import UiSpinner from '../ui/UiSpinner.vue';
import { useRunStore } from '../state/runs/run-store.ts';
import { deleteScenario, duplicateScenario } from './scenario-actions.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';

const SEARCH_FROM = 10;

const scenarios = useScenarioStore();
const runs = useRunStore();
const commands = useCommandStore();
const preferences = usePreferences();
const search = ref('');

const canSearch = computed(() => scenarios.list.length >= SEARCH_FROM || search.value !== '');
const listed = computed(() =>
  scenarios.list.filter(({ name }) => name.toLowerCase().includes(search.value.toLowerCase())),
);
const dayFormat = computed(
  () => new Intl.DateTimeFormat(preferences.locale, { day: 'numeric', month: 'short' }),
);

function actions(scenario: ScenarioSummary): MenuGroups {
  async function rename(): Promise<void> {
    await open(scenario.id);
    await commands.run('scenario.rename');
  }
  return [
    [
      { label: 'Rename…', run: rename },
      { label: 'Duplicate', run: () => duplicateScenario(scenario) },
    ],
    [{ label: 'Delete', run: () => deleteScenario(scenario) }],
  ];
}

async function open(id: number): Promise<void> {
  if (id !== scenarios.current?.id) await scenarios.open(id);
}
</script>

<template>
  <nav class="sidebar" aria-label="Scenarios">
    <div class="row heading">
      <h2 class="spacer muted">Scenarios</h2>
      <UiButton
        variant="ghost"
        :icon="Plus"
        label="New scenario"
        @click="commands.run('scenario.new')"
      />
    </div>
    <input
      v-if="canSearch"
      v-model="search"
      type="search"
      placeholder="Find a scenario"
      aria-label="Find a scenario"
    />
    <ul>
      <li
        v-for="({ id, name, jobCount, updatedAt }, index) in listed"
        :key="id"
        class="row"
        :class="{ current: id === scenarios.current?.id }"
      >
        <button
          class="scenario"
          :aria-current="id === scenarios.current?.id"
          :title="name"
          @click="open(id)"
        >
          <span class="truncate name">{{ name }}</span>
          <span v-if="runs.isSolving(id)" class="row small muted"
            ><UiSpinner :size="12" /> Optimising…</span
          >
          <span v-else class="truncate small muted">
            {{ countOf(jobCount, 'job', preferences.locale) }} ·
            {{ dayFormat.format(new Date(updatedAt)) }}
          </span>
        </button>
        <UiMenu :groups="actions(listed[index])">
          <UiButton class="more" variant="ghost" :icon="Ellipsis" :label="`Actions for ${name}`" />
        </UiMenu>
      </li>
    </ul>
    <div class="links">
      <UiButton variant="ghost" :icon="FolderOpen" @click="commands.run('file.import')"
        >Open a file…</UiButton
      >
      <UiButton variant="ghost" :icon="Sparkles" @click="commands.run('scenario.samples')"
        >Samples…</UiButton
      >
      <UiButton variant="ghost" :icon="Trash2" @click="commands.run('scenario.recover')"
        >Deleted scenarios…</UiButton
      >
    </div>
  </nav>
</template>

<style scoped>
.sidebar {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: var(--space-1);
  width: 208px;
  padding: var(--space-2);
  border-right: 1px solid var(--border);
}

.heading {
  padding: 3px 0 0 var(--space-2);
}

h2 {
  font-size: var(--text-sm);
}

ul {
  flex: 1;
  overflow-y: auto;
  margin: 0;
  padding: 0;
}

li {
  position: relative;
  border-radius: var(--radius);
}

li:hover {
  --row: var(--surface-hover);
}

li.current {
  --row: var(--accent-soft);
}

.scenario {
  display: grid;
  flex: 1;
  padding: 5px var(--space-2);
  border: 0;
  border-radius: var(--radius);
  outline-offset: -2px;
  background: var(--row, none);
  text-align: left;
}

.name {
  font-weight: 500;
}

.current .name {
  color: var(--accent);
}

li .more {
  position: absolute;
  right: var(--space-1);
  background: var(--row, var(--background));
}

li:not(:hover, :has(:focus-visible)) .more:not([data-state='open']) {
  opacity: 0;
}

.links {
  display: grid;
  padding-top: var(--space-2);
  border-top: 1px solid var(--border);
}

.links > button {
  justify-content: flex-start;
  color: var(--text-muted);
  font-weight: 400;
}
</style>
