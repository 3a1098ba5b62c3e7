<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { computed, ref } from 'vue';
import { familiesOf } from '../../src-core/edit/changeover-rules.ts';
import { nameKey } from '../../src-core/model/by-name.ts';
import { useCommandStore } from '../state/window/command-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import UiField from '../ui/UiField.vue';
import ChangeoverMatrix from './ChangeoverMatrix.vue';
import ChangeoverTimeInput from './ChangeoverTimeInput.vue';
import FamilySelect from './FamilySelect.vue';
import NumberInput from '../parts/inputs/NumberInput.vue';
import { useSetup } from './use-setup.ts';

const commands = useCommandStore();
const preferences = usePreferences();
const { input, changeChangeovers } = useSetup();

const families = computed(() => familiesOf(input.value, preferences.locale));
const initialFamily = computed({
  get: () => input.value.changeovers.initialFamily.trim(),
  set: (family) => changeChangeovers('Initial family', { initialFamily: family }),
});
const chosenMachine = ref('');
const machines = computed(() => {
  const counts = Map.groupBy(input.value.changeovers.rules, ({ machine = '' }) => nameKey(machine));
  return (input.value.machines ?? []).map(({ name }) => {
    const own = counts.get(nameKey(name))?.length;
    return { name, label: own ? `${name} (${own} of its own)` : name };
  });
});
const machine = computed({
  get: () => machines.value.find(({ name }) => name === chosenMachine.value)?.name ?? '',
  set: (name) => (chosenMachine.value = name),
});
const withUnit = (label: string, unit?: string): string => (unit ? `${label} (${unit})` : label);
const timeLabel = computed(() => withUnit('time', input.value.calendar?.unit));
const costLabel = computed(() => withUnit('cost', input.value.currency));
</script>

<template>
  <UiCard
    title="Changeovers"
    description="What it takes to reset a machine from one family of jobs to another."
  >
    <template #actions>
      <UiButton
        :icon="FolderOpen"
        title="A from/to grid or a list of pairs. You can also copy one and paste it here."
        @click="commands.run('file.changeovers')"
        >Import a table…</UiButton
      >
    </template>
    <div class="fields">
      <UiField
        :label="`Default ${timeLabel}`"
        hint="Or “never”, to allow only the pairs filled in."
      >
        <ChangeoverTimeInput
          :value="input.changeovers.defaultTime"
          @enter="changeChangeovers('Default changeover', { defaultTime: $event ?? 0 })"
        />
      </UiField>
      <UiField :label="`Default ${costLabel}`">
        <NumberInput
          :value="input.changeovers.defaultCost"
          @enter="changeChangeovers('Default changeover', { defaultCost: $event ?? 0 })"
        />
      </UiField>
      <FamilySelect
        v-model="initialFamily"
        :families="families"
        :label="machines.length > 1 ? 'Machines are set up for' : undefined"
      />
      <UiField v-if="machines.length > 0 && families.length > 1" label="Show the pairs for">
        <select v-model="machine">
          <option value="">All machines</option>
          <option v-for="{ name, label } in machines" :key="name" :value="name">{{ label }}</option>
        </select>
      </UiField>
    </div>
    <ChangeoverMatrix
      v-if="families.length > 1"
      :families="families"
      :machine="machine"
      :time-label="timeLabel"
      :cost-label="costLabel"
    />
    <p v-else class="muted">
      Under Jobs, tick Family in Columns and fill it in. A table of every pair of families then
      appears here.
    </p>
  </UiCard>
</template>
