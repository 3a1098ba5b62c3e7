<script setup lang="ts">
import { Columns2, Ellipsis, Pencil, SearchX } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import type { RunSummary } from '../../src-core/contract/runs.ts';
import { gapLabel, gapWords } from '../../src-core/format/gap-words.ts';
import { METHOD_LABELS } from '../../src-core/model/run.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import type { MenuGroups } from '../ui/menu-item.ts';
import UiBadge from '../ui/UiBadge.vue';
import UiButton from '../ui/UiButton.vue';
import UiEmptyState from '../ui/UiEmptyState.vue';
import UiMenu from '../ui/UiMenu.vue';
import { useComparisonStore } from './compare/comparison-store.ts';
import UiLongTable from '../ui/UiLongTable.vue';
import UiRowButton from '../ui/UiRowButton.vue';
import { useRunActions } from './run-actions.ts';
import { runMarks, type RunMark } from './run-marks.ts';
import { createRunWords, runName, summaryProof } from '../state/runs/run-words.ts';
import RunDetailsDialog from './RunDetailsDialog.vue';

const scenarios = useScenarioStore();
const preferences = usePreferences();
const runs = useRunStore();
const comparison = useComparisonStore();
const actions = useRunActions();

const searchBox = useTemplateRef('searchBox');
const search = ref('');
const tickedIds = shallowRef<number[]>([]);
const edited = shallowRef<RunSummary | null>(null);

const words = computed(() => createRunWords(preferences.locale));
const ticked = computed(() => runs.summaries.filter(({ id }) => tickedIds.value.includes(id)));
const inMoney = computed(() => runs.summaries.some(({ figures }) => figures?.hasMoney ?? true));
const hasChangeovers = computed(() => runs.summaries.some(({ figures }) => figures?.changeovers));
const marksOf = (run: RunSummary): RunMark[] => runMarks(run, scenarios.current);
/** Printed pages name a run by its number. */
const showsNumber = (run: RunSummary): boolean =>
  runName(run).split(':')[0] === `Run ${run.number}`;
const listed = computed(() => {
  const wanted = search.value.trim().toLowerCase();
  if (!wanted) return runs.summaries;
  return runs.summaries.filter((run) =>
    [
      runName(run),
      `Run ${run.number}`,
      run.note,
      METHOD_LABELS[run.method],
      ...marksOf(run).map(({ text }) => text),
    ].some((text) => text.toLowerCase().includes(wanted)),
  );
});

useCommand('edit.find', () => searchBox.value?.select());

/** A third tick takes the place of the first. */
function toggle({ id }: RunSummary): void {
  const others = tickedIds.value.filter((other) => other !== id);
  tickedIds.value = others.length < tickedIds.value.length ? others : [...others, id].slice(-2);
}

function menuOf(run: RunSummary): MenuGroups {
  const publish = actions.isPublished(run)
    ? 'Withdraw the published plan'
    : 'Mark as the published plan';
  return [
    [
      { label: 'Open the plan', run: () => actions.open(run, 'plan') },
      { label: 'Open the report', run: () => actions.open(run, 'report') },
      { label: 'Compare with another run', run: () => comparison.open([run]) },
    ],
    [
      { label: publish, run: () => actions.togglePublished(run) },
      { label: 'Restore its input as a new scenario', run: () => actions.restoreInput(run) },
    ],
    [{ label: 'Delete', run: () => actions.remove(run) }],
  ];
}
</script>

<template>
  <div class="toolbar">
    <input
      ref="searchBox"
      v-model="search"
      type="search"
      aria-label="Find a run"
      placeholder="Find by name or note"
    />
    <span class="muted" role="status">
      <template v-if="search.trim()"
        >{{ listed.length.toLocaleString(preferences.locale) }} of
      </template>
      {{ runs.summaries.length.toLocaleString(preferences.locale) }}
      {{ runs.summaries.length === 1 ? 'run' : 'runs' }}
    </span>
    <span class="spacer" />
    <span v-if="ticked.length < 2" class="muted small"
      >Tick two runs to see them side by side.</span
    >
    <UiButton
      :icon="Columns2"
      :variant="ticked.length === 2 ? 'primary' : 'default'"
      @click="comparison.open(ticked)"
    >
      Compare
    </UiButton>
  </div>
  <UiEmptyState v-if="listed.length === 0" :icon="SearchX" title="No run matches">
    <UiButton @click="search = ''">Show all runs</UiButton>
  </UiEmptyState>
  <UiLongTable
    v-else
    class="history"
    label="Run history"
    :items="listed"
    :row-height="48"
    :key-of="(run) => run.id"
    :is-current="(run) => run.id === runs.shown?.id"
  >
    <template #head>
      <th class="tick"><span class="visually-hidden">Compare</span></th>
      <th>Run</th>
      <th style="width: 166px">Made</th>
      <th style="width: 136px">Method</th>
      <th class="number" style="width: 96px">On time</th>
      <th v-if="hasChangeovers" class="number" style="width: 104px">Changeovers</th>
      <th class="number" style="width: 140px">{{ inMoney ? 'Cost' : 'Lateness' }}</th>
      <th class="number" style="width: 108px">Proof</th>
      <th style="width: 88px"><span class="visually-hidden">Actions</span></th>
    </template>
    <template #row="{ item: run }">
      <td class="tick">
        <input
          type="checkbox"
          :aria-label="`Compare ${runName(run)}`"
          :checked="tickedIds.includes(run.id)"
          @change="toggle(run)"
        />
      </td>
      <td>
        <UiRowButton :text="runName(run)" @click="actions.open(run, 'plan')" />
        <div class="row">
          <span v-if="!showsNumber(run)" class="muted small number">Run {{ run.number }}</span>
          <UiBadge
            v-for="{ text, tone, help } in marksOf(run)"
            :key="text"
            :tone="tone"
            :title="help"
            >{{ text }}</UiBadge
          >
          <p v-if="run.note" class="muted small truncate" :title="run.note">{{ run.note }}</p>
        </div>
      </td>
      <td>{{ words.date(run) }}</td>
      <td>
        {{ METHOD_LABELS[run.method] }}
        <p v-if="run.method !== 'manual'" class="muted small">
          {{ words.numbers(run).seconds(run.seconds) }}
        </p>
      </td>
      <td class="number">{{ words.onTime(run) }}</td>
      <td v-if="hasChangeovers" class="number">
        {{ run.figures ? words.numbers(run).number(run.figures.changeovers) : '–' }}
      </td>
      <td class="number">
        <strong>{{ words.total(run) }}</strong>
      </td>
      <td class="number" :title="gapWords(summaryProof(run), words.numbers(run))">
        {{ gapLabel(summaryProof(run), words.numbers(run)) }}
      </td>
      <td>
        <div class="row">
          <UiButton
            variant="ghost"
            :icon="Pencil"
            :label="`Name and note of ${runName(run)}`"
            @click="edited = run"
          />
          <UiMenu :groups="menuOf(run)">
            <UiButton variant="ghost" :icon="Ellipsis" :label="`Actions for ${runName(run)}`" />
          </UiMenu>
        </div>
      </td>
    </template>
  </UiLongTable>
  <RunDetailsDialog v-if="edited" :run="edited" @close="edited = null" />
</template>

<style scoped>
input[type='search'] {
  width: 220px;
}

.history {
  background: var(--surface);
}

.history :deep(table) {
  min-width: 1040px;
}

.history .tick {
  width: 40px;
  padding-left: var(--space-4);
}

.tick input {
  display: block;
}
</style>
