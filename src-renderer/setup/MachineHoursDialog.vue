<script setup lang="ts">
import { computed } from 'vue';
import type { Calendar } from '../../src-core/calendar/calendar.ts';
import { formatWorkingHours } from '../../src-core/calendar/working-hours.ts';
import type { MachineRow } from '../../src-core/model/scenario.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';
import ExceptionsCard from './ExceptionsCard.vue';
import ShiftsCard from './ShiftsCard.vue';
import { useSetup } from './use-setup.ts';

const { machine, index, calendar } = defineProps<{
  machine: MachineRow;
  index: number;
  calendar: Calendar;
}>();
const emit = defineEmits<{ close: [] }>();
const { issues, changeMachine } = useSetup();

const hasOwnShifts = computed({
  get: () => machine.shifts !== undefined,
  set: (hasOwn) => changeMachine('Hours', index, { shifts: hasOwn ? calendar.shifts : undefined }),
});
const problem = computed(() => issues.value.find((issue) => issue.machine?.index === index));
</script>

<template>
  <UiDialog open :title="`Hours of ${machine.name}`" :width="860" @update:open="emit('close')">
    <UiField
      label="It works"
      :hint="
        hasOwnShifts
          ? 'The scenario’s holidays and maintenance still apply to it. The scenario’s overtime does not.'
          : 'The scenario’s exceptions apply to it, and so do its own below.'
      "
    >
      <select v-model="hasOwnShifts">
        <option :value="false">
          The scenario’s shifts: {{ formatWorkingHours(calendar.shifts) }}
        </option>
        <option :value="true">Shifts of its own</option>
      </select>
    </UiField>
    <ShiftsCard
      v-if="machine.shifts"
      :shifts="machine.shifts"
      @set="changeMachine('Hours', index, { shifts: $event })"
    />
    <ExceptionsCard
      :calendar="calendar"
      :exceptions="machine.exceptions ?? []"
      @set="changeMachine('Exceptions', index, { exceptions: $event })"
    />
    <UiBanner v-if="problem" tone="danger">{{ problem.message }}</UiBanner>
    <template #footer>
      <UiButton variant="primary" @click="emit('close')">Done</UiButton>
    </template>
  </UiDialog>
</template>
