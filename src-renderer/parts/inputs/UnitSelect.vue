<script setup lang="ts">
import type { Calendar } from '../../../src-core/calendar/calendar.ts';
import UiField from '../../ui/UiField.vue';
import NumberInput from './NumberInput.vue';

const unit = defineModel<Calendar['unit']>('unit', { required: true });
const hoursPerDay = defineModel<number>('hoursPerDay', { required: true });
</script>

<template>
  <UiField label="Unit of durations and rates">
    <select v-model="unit">
      <option value="minutes">Minutes</option>
      <option value="hours">Hours</option>
      <option value="days">Working days</option>
    </select>
  </UiField>
  <UiField v-if="unit === 'days'" label="Hours in a working day">
    <NumberInput :value="hoursPerDay" @enter="hoursPerDay = $event ?? hoursPerDay" />
  </UiField>
</template>
