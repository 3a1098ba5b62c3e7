<script setup lang="ts">
import { onScopeDispose, ref } from 'vue';
import { onEvent } from '../bridge/client.ts';
import { useScenarioStore } from '../scenarios/scenario-store.ts';
import { useRunStore } from '../solve/run-store.ts';
import UiBanner from '../ui/UiBanner.vue';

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
  </UiBanner>
</template>
