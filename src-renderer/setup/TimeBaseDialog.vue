<script setup lang="ts">
import { isUsed } from '../../src-core/model/job.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { computed, shallowReactive } from 'vue';
import { defaultCalendar } from '../../src-core/edit/default-calendar.ts';
import { toDates, toNumbers } from '../../src-core/edit/time-base.ts';
import { checkCalendar } from '../../src-core/calendar/check-calendar.ts';
import { systemZone, today } from '../state/window/today.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';
import DateInput from '../parts/inputs/DateInput.vue';
import UnitSelect from '../parts/inputs/UnitSelect.vue';
import { useSetup } from './use-setup.ts';

const emit = defineEmits<{ close: [] }>();
const scenarios = useScenarioStore();
const { input } = useSetup();

const present = input.value.calendar;
const calendar = shallowReactive(defaultCalendar(today(), systemZone()));
const mindsBreaks = computed(() => {
  const { lateness, noPause, jobs, machines = [] } = input.value;
  const hasOwnHours = machines.some(({ shifts, exceptions }) => shifts ?? exceptions?.length);
  return lateness === 'clock' || noPause || isUsed('noPause', jobs) || hasOwnHours;
});
const problem = computed(() => checkCalendar(present ?? calendar).at(0));

function apply(): void {
  if (problem.value) return;
  if (present) scenarios.edit('Count in plain numbers', toNumbers(input.value));
  else scenarios.edit('Count in dates', toDates(input.value, { ...calendar }));
  emit('close');
}
</script>

<template>
  <UiDialog
    open
    :title="present ? 'Count in plain numbers' : 'Count in dates'"
    @update:open="emit('close')"
    @submit="apply"
  >
    <p v-if="present">
      Each date becomes the working {{ present.unit }} since the plan start. The shifts and
      exceptions are removed.
      {{
        mindsBreaks
          ? 'Plain numbers have no breaks, so lateness by the clock, jobs that cannot pause and a machine’s own hours no longer apply, and plans may change.'
          : 'Every plan costs what it did.'
      }}
      You can undo this.
    </p>
    <template v-else>
      <p>
        Each release, due time and lock becomes a date, counted around the clock from the plan
        start. Add your shifts afterwards: the dates will stay.
      </p>
      <UiField label="Plan start"
        ><DateInput :value="calendar.start" :calendar="calendar" @enter="calendar.start = $event"
      /></UiField>
      <UnitSelect v-model:unit="calendar.unit" v-model:hours-per-day="calendar.hoursPerDay" />
    </template>
    <UiBanner v-if="problem" tone="danger">{{ problem }}</UiBanner>
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :disabled="!!problem">Convert</UiButton>
    </template>
  </UiDialog>
</template>
