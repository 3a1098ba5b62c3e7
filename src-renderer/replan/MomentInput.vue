<script setup lang="ts">
import type { Calendar } from '../../src-core/calendar/calendar.ts';
import type { Moment } from '../../src-core/edit/progress.ts';
import DateInput from '../parts/inputs/DateInput.vue';
import NumberInput from '../parts/inputs/NumberInput.vue';

defineProps<{ value: Moment; calendar: Calendar | null }>();
const emit = defineEmits<{ enter: [value: Moment] }>();
</script>

<template>
  <DateInput
    v-if="calendar"
    :value="String(value)"
    :calendar="calendar"
    @enter="emit('enter', $event)"
  />
  <NumberInput
    v-else
    :value="value === '' ? null : Number(value)"
    @enter="emit('enter', $event ?? value)"
  />
</template>
