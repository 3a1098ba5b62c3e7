<script setup lang="ts">
import { ref } from 'vue';
import { toErrorData } from '../../src-core/errors.ts';
import {
  formatWorkingHours,
  parseWorkingHours,
} from '../../src-core/model/calendar/working-hours.ts';
import type { Calendar } from '../../src-core/model/scenario.ts';
import UiField from '../ui/UiField.vue';
import { UNIT_LABELS } from './choice-labels.ts';
import ChoiceSelect from './ChoiceSelect.vue';

const calendar = defineModel<Calendar>({ required: true });
const hours = ref(formatWorkingHours(calendar.value.shifts));
const hoursError = ref<string>();
const zones = [...new Set([calendar.value.zone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].map(
  (zone) => [zone, zone] as const,
);

function change(part: Partial<Calendar>): void {
  calendar.value = { ...calendar.value, ...part };
}

function changeHours(): void {
  try {
    change({ shifts: parseWorkingHours(hours.value) });
    hoursError.value = undefined;
  } catch (error) {
    hoursError.value = toErrorData(error).message;
  }
}
</script>

<template>
  <section aria-label="Calendar">
    <h3>Calendar</h3>
    <UiField label="Plan start">
      <input
        type="datetime-local"
        :value="calendar.start"
        @change="change({ start: ($event.target as HTMLInputElement).value })"
      />
    </UiField>
    <ChoiceSelect
      label="Count in"
      :options="UNIT_LABELS"
      :value="calendar.unit"
      @choose="change({ unit: $event })"
    />
    <UiField label="Working hours" :error="hoursError">
      <input
        v-model="hours"
        :aria-invalid="hoursError !== undefined"
        @change="changeHours"
        @keydown.enter.prevent="changeHours"
      />
    </UiField>
    <ChoiceSelect
      label="Time zone"
      :options="zones"
      :value="calendar.zone"
      @choose="change({ zone: $event })"
    />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 3fr);
  gap: 6px;
}

h3 {
  grid-column: span 2;
}
</style>
