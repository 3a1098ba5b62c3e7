<script setup lang="ts">
import { CalendarDays } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { createCellText } from '../../../src-core/edit/cell-text.ts';
import type { Calendar } from '../../../src-core/calendar/calendar.ts';
import { usePreferences } from '../../state/window/preferences-store.ts';
import TextInput from './TextInput.vue';

defineOptions({ inheritAttrs: false });
const { value, calendar } = defineProps<{
  /** ISO 8601, or what was typed instead. */
  value: string;
  calendar: Calendar;
}>();
const emit = defineEmits<{ enter: [value: string] }>();
const preferences = usePreferences();
const picker = useTemplateRef('picker');

const cellText = computed(() => createCellText({ locale: preferences.locale, calendar }));
const day = computed(() => /^\d{4}-\d\d-\d\d/.exec(value)?.[0] ?? '');

function pick(): void {
  const timeOfDay = /T\d\d:\d\d/.exec(value)?.[0] ?? '';
  emit('enter', picker.value?.value ? picker.value.value + timeOfDay : '');
}
</script>

<template>
  <span class="date">
    <TextInput
      v-bind="$attrs"
      :text="cellText.spell(value, 'due')"
      @enter="emit('enter', String(cellText.read($event, 'due') ?? ''))"
    />
    <!-- A convenience for the mouse: the keyboard types the date. -->
    <CalendarDays :size="15" aria-hidden="true" @click.prevent="picker?.showPicker()" />
    <input ref="picker" type="date" :value="day" tabindex="-1" aria-hidden="true" @change="pick" />
  </span>
</template>

<style scoped>
.date {
  position: relative;
  display: flex;
  align-items: center;
}

.date > :first-child {
  width: 100%;
  padding-right: 28px;
}

svg {
  position: absolute;
  right: var(--space-2);
  color: var(--text-muted);
}

[type='date'] {
  position: absolute;
  width: 100%;
  visibility: hidden;
}
</style>
