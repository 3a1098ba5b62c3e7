<script setup lang="ts">
import { ref } from 'vue';
import { toErrorData } from '../../src-core/base/errors.ts';
import { formatWorkingHours, parseWorkingHours } from '../../src-core/calendar/working-hours.ts';
import type { Calendar } from '../../src-core/calendar/calendar.ts';
import DateInput from '../parts/inputs/DateInput.vue';
import UnitSelect from '../parts/inputs/UnitSelect.vue';
import UiField from '../ui/UiField.vue';
import ChoiceSelect from './ChoiceSelect.vue';

const calendar = defineModel<Calendar>({ required: true });
const hours = ref(formatWorkingHours(calendar.value.shifts));
const hoursError = ref<string>();
const zones = [...new Set([calendar.value.zone, 'UTC', ...Intl.supportedValuesOf('timeZone')])];
const zoneOptions = zones.map((zone) => [zone, zone] as const);

function change(part: Partial<Calendar>): void {
  calendar.value = { ...calendar.value, ...part };
}

function changeHours(): void {
  try {
    change({ shifts: parseWorkingHours(hours.value) });
    hoursError.value = undefined;
  } catch (error) {
    // With no shifts the import waits, and cannot go ahead on the hours that were there before.
    change({ shifts: [] });
    hoursError.value = toErrorData(error).message;
  }
}
</script>

<template>
  <section aria-label="Calendar">
    <h3>Calendar</h3>
    <UiField label="Plan start">
      <DateInput :value="calendar.start" :calendar="calendar" @enter="change({ start: $event })" />
    </UiField>
    <ChoiceSelect
      label="Time zone"
      :options="zoneOptions"
      :value="calendar.zone"
      @choose="change({ zone: $event })"
    />
    <UiField label="Working hours" :error="hoursError">
      <input
        v-model="hours"
        :aria-invalid="hoursError !== undefined"
        @change="changeHours"
        @keydown.enter="changeHours"
      />
    </UiField>
    <UnitSelect
      :unit="calendar.unit"
      :hours-per-day="calendar.hoursPerDay"
      @update:unit="change({ unit: $event })"
      @update:hours-per-day="change({ hoursPerDay: $event })"
    />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 6px;
}

h3 {
  grid-column: span 2;
}
</style>
