<script setup lang="ts">
import { computed } from 'vue';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { call } from '../bridge/client.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import { unusedScenarioName } from './scenario-actions.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';

const scenarios = useScenarioStore();
const isConflict = computed(() =>
  ['conflict', 'not-found'].includes(scenarios.saveError?.code ?? ''),
);
// A lost connection has a banner of its own.
const hasFailed = computed(
  () => scenarios.saveError && scenarios.saveError.code !== 'disconnected',
);

async function keepBoth(): Promise<void> {
  const name = unusedScenarioName(`${scenarios.current?.name} (my version)`);
  const copy = await call('scenarios.create', { name, input: scenarios.input });
  scenarios.abandonFor(copy);
}

/** Shows the stored version, out of the bin if need be, and gives back the one that it replaces. */
async function swapForStored(id: number): Promise<ScenarioInput> {
  const stored = await call('scenarios.get', { id });
  const recovered = stored.deletedAt ? await call('scenarios.recover', { id }) : {};
  const mine = scenarios.input;
  scenarios.abandonFor({ ...stored, ...recovered });
  return mine;
}

// Either choice can be undone, so that a wrong click loses nothing.
async function takeTheirs(id: number): Promise<void> {
  scenarios.recordEdit('Take the other version', await swapForStored(id));
}

async function keepMine(id: number): Promise<void> {
  scenarios.edit('Replace the other version', await swapForStored(id));
}

// A further failure shows in this same banner.
const retry = (): Promise<void> => scenarios.flush().catch(() => undefined);
</script>

<template>
  <UiBanner v-if="isConflict && scenarios.current" tone="danger" flush>
    <strong>This scenario was changed or deleted elsewhere,</strong> so your latest edits are not
    saved yet.
    <template #actions>
      <UiButton variant="primary" @click="keepBoth">Keep both</UiButton>
      <UiButton @click="takeTheirs(scenarios.current.id)">Take the other version</UiButton>
      <UiButton @click="keepMine(scenarios.current.id)">Replace it with mine</UiButton>
    </template>
  </UiBanner>
  <UiBanner v-else-if="hasFailed" tone="danger" flush>
    <strong>Your latest edits are not saved.</strong> They are still here, so keep this window open.
    {{ scenarios.saveError?.message }}
    <template #actions><UiButton variant="primary" @click="retry">Save again</UiButton></template>
  </UiBanner>
</template>
