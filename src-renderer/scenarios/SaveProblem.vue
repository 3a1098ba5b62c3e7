<script setup lang="ts">
import { computed } from 'vue';
import { call } from '../bridge/client.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import { unusedScenarioName } from './scenario-actions.ts';
import { useScenarioStore } from './scenario-store.ts';

const scenarios = useScenarioStore();
const isConflict = computed(() =>
  ['conflict', 'not-found'].includes(scenarios.saveError?.code ?? ''),
);

async function keepBoth(): Promise<void> {
  const name = unusedScenarioName(`${scenarios.current?.name} (my version)`);
  const { id } = await call('scenarios.create', { name, input: scenarios.input });
  scenarios.discardUnsaved();
  await scenarios.openAdded(`Add “${name}”`, id);
}

/** Stays undoable, so that a wrong click loses nothing. */
async function takeTheirs(): Promise<void> {
  const { current, input: mine } = scenarios;
  scenarios.discardUnsaved();
  await scenarios.load();
  if (scenarios.current?.id === current?.id) scenarios.recordEdit('Take the other version', mine);
}

async function keepMine(): Promise<void> {
  const { current, input: mine } = scenarios;
  if (!current) return;
  const { deletedAt } = await call('scenarios.get', { id: current.id });
  if (deletedAt) await call('scenarios.recover', { id: current.id });
  scenarios.discardUnsaved();
  try {
    await scenarios.open(current.id);
  } finally {
    scenarios.edit('Replace the other version', mine);
  }
}

// A further failure shows in this same banner.
const retry = (): Promise<void> => scenarios.flush().catch(() => undefined);
</script>

<template>
  <UiBanner v-if="isConflict" tone="danger" flush>
    <strong>This scenario was changed elsewhere,</strong> so your latest edits are not saved yet.
    <template #actions>
      <UiButton variant="primary" @click="keepBoth">Keep both</UiButton>
      <UiButton @click="takeTheirs">Take the other version</UiButton>
      <UiButton @click="keepMine">Replace it with mine</UiButton>
    </template>
  </UiBanner>
  <UiBanner v-else-if="scenarios.saveError" tone="danger" flush>
    <strong>Your latest edits are not saved.</strong> They are still here, so keep this window open.
    {{ scenarios.saveError.message }}
    <template #actions><UiButton variant="primary" @click="retry">Save again</UiButton></template>
  </UiBanner>
</template>
