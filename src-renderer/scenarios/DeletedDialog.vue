<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import type { ScenarioSummary } from '../../src-core/contract/scenarios.ts';
import { call } from '../bridge/client.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import { recoverScenario } from './scenario-actions.ts';

const preferences = usePreferences();
const open = ref(false);
const deleted = shallowRef<ScenarioSummary[]>([]);
/** Those about to be removed, once the planner confirms. */
const doomed = shallowRef<ScenarioSummary[]>([]);

useCommand('scenario.recover', async () => {
  deleted.value = await call('scenarios.list', { deleted: true });
  open.value = true;
});

function deletedOn({ deletedAt, updatedAt }: ScenarioSummary): string {
  const style = { dateStyle: 'medium', timeStyle: 'short' } as const;
  return new Date(deletedAt ?? updatedAt).toLocaleString(preferences.locale, style);
}

async function recover({ id, name }: ScenarioSummary): Promise<void> {
  open.value = false;
  await recoverScenario(id, name);
}

async function purge(): Promise<void> {
  const chosen = doomed.value;
  doomed.value = [];
  try {
    for (const { id } of chosen) await call('scenarios.purge', { id });
  } finally {
    deleted.value = await call('scenarios.list', { deleted: true });
  }
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Deleted scenarios"
    description="A recovered scenario comes back with all its runs."
    :width="660"
  >
    <p v-if="deleted.length === 0" class="muted">No scenario has been deleted.</p>
    <table v-else class="table">
      <thead>
        <tr>
          <th>Scenario</th>
          <th class="number">Jobs</th>
          <th>Deleted</th>
          <th><span class="visually-hidden">Action</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="scenario in deleted" :key="scenario.id">
          <td class="name">{{ scenario.name }}</td>
          <td class="number">{{ scenario.jobCount.toLocaleString(preferences.locale) }}</td>
          <td>{{ deletedOn(scenario) }}</td>
          <td class="number">
            <UiButton :aria-label="`Recover ${scenario.name}`" @click="recover(scenario)"
              >Recover</UiButton
            >
            <UiButton
              class="remove"
              variant="danger"
              :aria-label="`Remove ${scenario.name} for good`"
              @click="doomed = [scenario]"
              >Remove…</UiButton
            >
          </td>
        </tr>
      </tbody>
    </table>
    <template v-if="deleted.length > 1" #footer>
      <UiButton variant="danger" @click="doomed = deleted">Remove all…</UiButton>
    </template>
  </UiDialog>
  <UiDialog
    v-if="doomed.length > 0"
    open
    :title="`Remove ${doomed.length === 1 ? `“${doomed[0].name}”` : `${doomed.length} scenarios`} for good?`"
    description="The runs go too, and this cannot be undone. Backups taken earlier keep their copies."
    @update:open="doomed = []"
  >
    <template #footer>
      <UiButton @click="doomed = []">Cancel</UiButton>
      <UiButton variant="danger" @click="purge">Remove for good</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.name {
  overflow-wrap: anywhere;
}

.remove {
  margin-left: var(--space-2);
}
</style>
