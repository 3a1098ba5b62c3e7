<script setup lang="ts">
import { computed, ref } from 'vue';
import { z } from 'zod';
import type { Delivery } from '../../src-core/contract/delivery.ts';
import { countOf } from '../../src-core/format/count-of.ts';
import { EXPORT_FORMATS } from '../../src-core/tables/export/out-sheet.ts';
import { call } from '../bridge/client.ts';
import { receiveFile } from '../bridge/deliver.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useSteeringStore } from '../state/plan/steering-store.ts';
import { useWhatIfStore } from '../state/plan/what-if-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { useToasts } from '../ui/toast-store.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiSegmented from '../ui/UiSegmented.vue';

type Content = 'schedule' | 'jobs' | 'scenario';

const FORMATS = [
  { value: 'xlsx', label: 'Excel workbook' },
  { value: 'csv', label: 'CSV' },
] as const;

const scenarios = useScenarioStore();
const runs = useRunStore();
const steering = useSteeringStore();
const whatIf = useWhatIfStore();
const views = useViewStore();
const preferences = usePreferences();
const toasts = useToasts();

const isOpen = ref(false);
const isBusy = ref(false);
const content = ref<Content>('jobs');
const withRuns = ref(true);
const format = preferences.remembered('exportFormat', z.enum(EXPORT_FORMATS), 'xlsx');

const contents = computed((): Record<Content, [label: string, text: string]> => {
  const notes = [
    'The plan on screen, in running order, with times and costs.',
    steering.moveCount > 0 && 'Your moves are included.',
    runs.isOutOfDate && 'The jobs have been edited since it was made.',
    runs.solving && 'Until optimising ends, this is the earlier plan.',
    whatIf.proposal && 'The proposal is left out until you accept it.',
  ];
  return {
    schedule: [
      'Schedule',
      runs.shown ? notes.filter(Boolean).join(' ') : 'There is none yet. Optimise first.',
    ],
    jobs: ['Jobs', 'The job list as entered, to edit in a spreadsheet and import again.'],
    scenario: [
      'Whole scenario',
      'One file with jobs, calendar and changeovers, to send to a colleague.',
    ],
  };
});

function open(): void {
  content.value = runs.shown && views.view !== 'jobs' ? 'schedule' : 'jobs';
  isOpen.value = true;
}

async function request(): Promise<Delivery> {
  const { current, input } = scenarios;
  const onScreen = { name: current?.name ?? '', input };
  const table = { format: format.value, locale: preferences.locale };
  if (content.value === 'scenario') {
    return call('files.export-scenario', {
      ...onScreen,
      withRunsOf: withRuns.value && current ? current.id : null,
    });
  }
  const runId = content.value === 'schedule' && runs.shown?.id;
  if (!runId) return call('files.export-jobs', { ...onScreen, ...table });
  // Main writes the planner's own columns as they are saved.
  await scenarios.flush().catch(toasts.error);
  return call('files.export-schedule', { runId, moves: [...steering.moves], ...table });
}

async function save(pending: Promise<Delivery>): Promise<void> {
  isBusy.value = true;
  const delivery = await pending.finally(() => (isBusy.value = false));
  if (await receiveFile(delivery)) isOpen.value = false;
  if (delivery.kind === 'saved') toasts.show(`Saved ${delivery.name}.`);
}

useCommand('file.export', open, () => scenarios.current !== null);
useCommand('file.template', () => save(call('files.export-template', {})));
</script>

<template>
  <UiDialog v-model:open="isOpen" title="Export" :width="520" @submit="save(request())">
    <div class="stack" role="radiogroup" aria-label="What to export">
      <label v-for="([label, text], value) in contents" :key="value" class="choice">
        <input
          v-model="content"
          type="radio"
          name="content"
          :value="value"
          :disabled="value === 'schedule' && !runs.shown"
        />
        <strong>{{ label }}</strong>
        <span class="muted">{{ text }}</span>
      </label>
    </div>
    <template #footer>
      <UiSegmented
        v-if="content !== 'scenario'"
        v-model="format"
        label="Format"
        :options="FORMATS"
      />
      <label v-else-if="runs.summaries.length > 0" class="row">
        <input v-model="withRuns" type="checkbox" />
        Include {{ countOf(runs.summaries.length, 'run', preferences.locale) }}
      </label>
      <span class="spacer" />
      <UiButton @click="isOpen = false">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :disabled="isBusy">Export</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.choice {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  gap: 0 var(--space-2);
}

.choice span {
  grid-column: 2;
}
</style>
