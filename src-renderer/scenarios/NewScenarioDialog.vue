<script setup lang="ts">
import { ref } from 'vue';
import { defaultCalendar } from '../../src-core/edit/default-calendar.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { systemZone, today } from '../state/window/today.ts';
import { useCommand } from '../state/window/use-command.ts';
import { useViewStore } from '../state/window/view-store.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';
import { unusedScenarioName } from './scenario-actions.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';

const scenarios = useScenarioStore();
const views = useViewStore();
const open = ref(false);
const name = ref('');
const basis = ref<'dates' | 'numbers' | 'current'>('dates');

useCommand('scenario.new', () => {
  name.value = unusedScenarioName('New scenario');
  basis.value = 'dates';
  open.value = true;
});

async function create(): Promise<void> {
  if (!open.value || !name.value) return;
  open.value = false;
  const inputs = {
    dates: newScenarioInput({ calendar: defaultCalendar(today(), systemZone()) }),
    numbers: newScenarioInput(),
    current: { ...scenarios.input, jobs: [] },
  };
  await scenarios.create(name.value, inputs[basis.value]);
  views.view = 'jobs';
}
</script>

<template>
  <UiDialog v-model:open="open" title="New scenario" @submit="create">
    <UiField label="Name"><input v-model.trim="name" :maxlength="LIMITS.textLength" /></UiField>
    <UiField label="Start with" hint="You can change this, and add shifts, under Setup.">
      <select v-model="basis">
        <option value="dates">Dates, working around the clock</option>
        <option value="numbers">Plain numbers</option>
        <option v-if="scenarios.current" value="current">
          The setup of “{{ scenarios.current.name }}”
        </option>
      </select>
    </UiField>
    <template #footer>
      <UiButton @click="open = false">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :disabled="!name">Create</UiButton>
    </template>
  </UiDialog>
</template>
