<script setup lang="ts">
import { ref } from 'vue';
import { LIMITS } from '../../src-core/base/limits.ts';
import { useCommand } from '../state/window/use-command.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';
import { renameScenario } from './scenario-actions.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';

const scenarios = useScenarioStore();
const open = ref(false);
const name = ref('');

function begin(): void {
  name.value = scenarios.current?.name ?? '';
  open.value = true;
}

async function rename(): Promise<void> {
  const { current } = scenarios;
  if (current && name.value !== current.name) await renameScenario(current, name.value);
  open.value = false;
}

useCommand('scenario.rename', begin, () => scenarios.current !== null);
</script>

<template>
  <UiDialog v-model:open="open" title="Rename scenario" @submit="rename">
    <UiField label="Name"><input v-model.trim="name" :maxlength="LIMITS.textLength" /></UiField>
    <template #footer>
      <UiButton @click="open = false">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :disabled="!name">Rename</UiButton>
    </template>
  </UiDialog>
</template>
