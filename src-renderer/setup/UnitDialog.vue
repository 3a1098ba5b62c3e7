<script setup lang="ts">
import { ref } from 'vue';
import { changeUnit } from '../../src-core/edit/change-unit.ts';
import type { Calendar } from '../../src-core/calendar/calendar.ts';
import { useSetup } from './use-setup.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UnitSelect from '../parts/inputs/UnitSelect.vue';

const { calendar } = defineProps<{ calendar: Calendar }>();
const emit = defineEmits<{ close: [] }>();
const { input, change } = useSetup();

const unit = ref(calendar.unit);
const hoursPerDay = ref(calendar.hoursPerDay);
const converts = ref(true);

function apply(): void {
  const chosen = { unit: unit.value, hoursPerDay: hoursPerDay.value };
  change(
    'Unit',
    converts.value ? changeUnit(input.value, chosen) : { calendar: { ...calendar, ...chosen } },
  );
  emit('close');
}
</script>

<template>
  <UiDialog open title="Change unit" @update:open="emit('close')" @submit="apply">
    <UnitSelect v-model:unit="unit" v-model:hours-per-day="hoursPerDay" />
    <label class="row">
      <input v-model="converts" type="radio" name="converts" :value="true" />
      Convert the numbers: 2 hours become 120 minutes
    </label>
    <label class="row">
      <input v-model="converts" type="radio" name="converts" :value="false" />
      Keep the numbers: they were in this unit all along
    </label>
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :disabled="hoursPerDay <= 0">Change</UiButton>
    </template>
  </UiDialog>
</template>
