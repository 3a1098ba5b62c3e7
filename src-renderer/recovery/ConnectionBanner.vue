<script setup lang="ts">
import { onScopeDispose, ref } from 'vue';
import {
  SCENARIO_FILE_EXTENSION,
  writeScenarioFile,
} from '../../src-core/scenario-file/scenario-file.ts';
import { onEvent } from '../bridge/client.ts';
import { download } from '../bridge/deliver.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';

const scenarios = useScenarioStore();
const runs = useRunStore();
const isLost = ref(false);

onScopeDispose(
  onEvent('session.connection', async ({ connected }) => {
    const isBack = connected && isLost.value;
    isLost.value = !connected;
    if (!isBack) return;
    await scenarios.flush();
    await scenarios.load();
    await runs.refresh();
  }),
);

/** Made in the page, since there is no host to ask. */
function downloadWork(): void {
  const name = scenarios.current?.name ?? 'Scenario';
  download(
    `${name}.${SCENARIO_FILE_EXTENSION}`,
    writeScenarioFile({ name, input: scenarios.input, runs: [] }),
  );
}
</script>

<template>
  <UiBanner v-if="isLost" tone="danger" flush>
    <strong>The connection to Dueline is lost.</strong>
    <template v-if="scenarios.isUnsaved">
      Download your work, start Dueline again, and open the downloaded file there.
    </template>
    <template v-else>
      All your work is saved. Start Dueline again to go on in a new window.
    </template>
    <template v-if="scenarios.isUnsaved" #actions>
      <UiButton variant="primary" @click="downloadWork">Download my work</UiButton>
    </template>
  </UiBanner>
</template>
