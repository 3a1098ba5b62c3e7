<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { dateText } from '../../src-core/edit/date-text.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import type { Calendar, CalendarException } from '../../src-core/calendar/calendar.ts';
import { today } from '../state/window/today.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import DateInput from '../parts/inputs/DateInput.vue';
import TextInput from '../parts/inputs/TextInput.vue';

const { exceptions } = defineProps<{ calendar: Calendar; exceptions: CalendarException[] }>();
const emit = defineEmits<{ set: [exceptions: CalendarException[]] }>();
const setExceptions = (changed: CalendarException[]): void => emit('set', changed);

function add(): void {
  setExceptions([
    ...exceptions,
    { name: '', kind: 'holiday', from: dateText(today() + 1), to: '' },
  ]);
}

function update(index: number, part: Partial<CalendarException>): void {
  setExceptions(exceptions.with(index, { ...exceptions[index], ...part }));
}

function chooseKind(index: number, event: Event): void {
  update(index, { kind: (event.target as HTMLSelectElement).value as CalendarException['kind'] });
}
</script>

<template>
  <UiCard
    title="Exceptions"
    description="Holidays and maintenance take working time away, and overtime adds it. A date with no time of day means the whole day."
  >
    <template #actions>
      <UiButton :icon="Plus" :disabled="exceptions.length >= LIMITS.calendarExceptions" @click="add"
        >Add exception</UiButton
      >
    </template>
    <table v-if="exceptions.length > 0" class="table">
      <thead>
        <tr>
          <th>Name</th>
          <th>Kind</th>
          <th>From</th>
          <th>To</th>
          <th><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name, kind, from, to }, index) in exceptions" :key="index">
          <td>
            <TextInput
              class="name"
              aria-label="Name"
              :text="name"
              @enter="update(index, { name: $event })"
            />
          </td>
          <td class="kind">
            <select aria-label="Kind" :value="kind" @change="chooseKind(index, $event)">
              <option value="holiday">Holiday</option>
              <option value="maintenance">Maintenance</option>
              <option value="overtime">Overtime</option>
            </select>
          </td>
          <td class="when">
            <DateInput
              aria-label="From"
              :value="from"
              :calendar="calendar"
              @enter="update(index, { from: $event })"
            />
          </td>
          <td class="when">
            <DateInput
              aria-label="To"
              placeholder="The same day"
              :value="to"
              :calendar="calendar"
              @enter="update(index, { to: $event })"
            />
          </td>
          <td class="remove">
            <UiButton
              variant="ghost"
              :icon="Trash2"
              label="Remove exception"
              @click="setExceptions(exceptions.toSpliced(index, 1))"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </UiCard>
</template>

<style scoped>
.table :is(th, td) {
  padding-inline: 0 var(--space-2);
}

.table td {
  padding-block: 3px;
  border: 0;
}

.name,
select {
  width: 100%;
}

.kind {
  width: 150px;
}

.when {
  width: 200px;
}

.table .remove {
  width: var(--control-height);
  padding-right: 0;
}
</style>
