<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { formatWorkingHours } from '../../src-core/calendar/working-hours.ts';
import { removeMachine, renameMachine } from '../../src-core/edit/machines.ts';
import { countOf } from '../../src-core/format/count-of.ts';
import type { MachineRow } from '../../src-core/model/scenario.ts';
import DateInput from '../parts/inputs/DateInput.vue';
import NumberInput from '../parts/inputs/NumberInput.vue';
import TextInput from '../parts/inputs/TextInput.vue';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useToasts } from '../ui/toast-store.ts';
import UiButton from '../ui/UiButton.vue';
import { useSetup } from './use-setup.ts';

const { machine, index } = defineProps<{
  machine: MachineRow;
  index: number;
  familyListId: string;
}>();
const emit = defineEmits<{ openHours: [] }>();
const scenarios = useScenarioStore();
const preferences = usePreferences();
const { input, issues, changeMachine } = useSetup();

const counted = (count: number, noun: string): string => countOf(count, noun, preferences.locale);
const calendar = computed(() => input.value.calendar);
const usualFamily = computed(() => input.value.changeovers.initialFamily || 'Any family');
const faults = computed(() =>
  issues.value
    .flatMap((issue) => (issue.machine?.index === index ? issue.machine.part : []))
    .join(),
);
const hours = computed(() => {
  const { shifts, exceptions = [] } = machine;
  const week = shifts ? formatWorkingHours(shifts) || 'No shifts' : 'As the scenario';
  return exceptions.length > 0 ? `${counted(exceptions.length, 'exception')} · ${week}` : week;
});

function rename(name: string): void {
  scenarios.edit(`Rename “${machine.name}”`, renameMachine(input.value, index, name));
}

function remove(): void {
  const { name } = machine;
  const { input: next, freed, unlocked } = removeMachine(input.value, index);
  scenarios.edit(`Remove “${name}”`, next);
  const effects = [
    ...(freed > 0
      ? [`${counted(freed, 'job')} that named only it may now run on any machine.`]
      : []),
    ...(unlocked > 0 ? [`Unlocked ${counted(unlocked, 'job')} on it.`] : []),
  ];
  if (effects.length > 0) useToasts().show(`Removed “${name}”. ${effects.join(' ')}`);
}
</script>

<template>
  <tr>
    <td>
      <TextInput
        :aria-label="`Name of machine ${index + 1}`"
        :aria-invalid="faults.includes('name')"
        :text="machine.name"
        @enter="rename"
      />
    </td>
    <td class="speed">
      <NumberInput
        :aria-label="`Speed of ${machine.name}`"
        :aria-invalid="faults.includes('speed')"
        :value="machine.speed"
        @enter="changeMachine('Speed', index, { speed: $event ?? 1 })"
      />
    </td>
    <td class="when">
      <DateInput
        v-if="calendar"
        placeholder="The plan start"
        :aria-label="`${machine.name} is free from`"
        :aria-invalid="faults.includes('availableFrom')"
        :value="String(machine.availableFrom ?? '')"
        :calendar="calendar"
        @enter="changeMachine('Start', index, { availableFrom: $event })"
      />
      <NumberInput
        v-else
        placeholder="The plan start"
        :aria-label="`${machine.name} is free from`"
        :aria-invalid="faults.includes('availableFrom')"
        :value="typeof machine.availableFrom === 'number' ? machine.availableFrom : null"
        @enter="changeMachine('Start', index, { availableFrom: $event ?? undefined })"
      />
    </td>
    <td class="family">
      <TextInput
        :aria-label="`${machine.name} is set up for`"
        :placeholder="usualFamily"
        :list="familyListId"
        :text="machine.initialFamily ?? ''"
        @enter="changeMachine('Initial family', index, { initialFamily: $event })"
      />
    </td>
    <td v-if="calendar" class="hours">
      <UiButton
        :variant="faults.includes('hours') ? 'danger' : 'default'"
        :aria-label="`Hours of ${machine.name}: ${hours}`"
        :title="hours"
        @click="emit('openHours')"
        ><span class="truncate" :class="{ muted: !machine.shifts && !machine.exceptions }">{{
          hours
        }}</span></UiButton
      >
    </td>
    <td class="remove">
      <UiButton variant="ghost" :icon="Trash2" :label="`Remove ${machine.name}`" @click="remove" />
    </td>
  </tr>
</template>

<style scoped>
td > input {
  width: 100%;
}

.speed {
  width: 80px;
}

.when {
  width: 190px;
}

.family {
  width: 160px;
}

.hours {
  width: 28%;
  max-width: 0;
}

.hours .button {
  justify-content: flex-start;
  width: 100%;
  font-weight: 400;
}

.remove {
  width: var(--control-height);
}
</style>
