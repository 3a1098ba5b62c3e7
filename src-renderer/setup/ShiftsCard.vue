<script setup lang="ts">
import { ChevronDown, Plus, Trash2 } from '@lucide/vue';
import { parseWorkingHours } from '../../src-core/calendar/working-hours.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import type { Shift } from '../../src-core/calendar/calendar.ts';
import { nextShift, timeOfDayText } from '../../src-core/edit/shifts.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import UiMenu from '../ui/UiMenu.vue';
import TextInput from '../parts/inputs/TextInput.vue';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const PATTERNS = {
  'Office hours, Monday to Friday': 'Mon-Fri 08:00-16:00',
  'One shift, Monday to Friday': 'Mon-Fri 06:00-14:00',
  'Two shifts, Monday to Friday': 'Mon-Fri 06:00-14:00, 14:00-22:00',
  'Three shifts, Monday to Friday': 'Mon-Fri 06:00-14:00, 14:00-22:00, 22:00-06:00',
  'Around the clock': '24/7',
};

const { shifts } = defineProps<{ shifts: Shift[] }>();
const emit = defineEmits<{ set: [shifts: Shift[]] }>();
const setShifts = (changed: Shift[]): void => emit('set', changed);
const patterns = Object.entries(PATTERNS).map(([label, hours]) => ({
  label,
  run: (): void => setShifts(parseWorkingHours(hours)),
}));

function update(index: number, part: Partial<Shift>): void {
  setShifts(shifts.with(index, { ...shifts[index], ...part }));
}

function remarkOn({ from, to }: Shift): string {
  if (from === '00:00' && to === '24:00') return 'the whole day';
  return to <= from ? 'on the next day' : '';
}

function toggleDay(index: number, day: number): void {
  const { days } = shifts[index];
  update(index, {
    days: days.includes(day) ? days.filter((other) => other !== day) : [...days, day].sort(),
  });
}
</script>

<template>
  <UiCard
    title="Working hours"
    description="The shifts of an ordinary week. No work is done outside them."
  >
    <template #actions>
      <UiMenu :groups="[patterns]">
        <UiButton>Use a pattern <ChevronDown :size="14" aria-hidden="true" /></UiButton>
      </UiMenu>
      <UiButton
        :icon="Plus"
        :disabled="shifts.length >= LIMITS.shifts"
        @click="setShifts([...shifts, nextShift(shifts)])"
      >
        Add shift
      </UiButton>
    </template>
    <div
      v-for="(shift, index) in shifts"
      :key="index"
      class="row shift"
      role="group"
      :aria-label="`Shift ${index + 1}`"
    >
      <span class="muted name">Shift {{ index + 1 }}</span>
      <span class="row days">
        <UiButton
          v-for="(name, day) in DAYS"
          :key="name"
          :aria-pressed="shift.days.includes(day + 1)"
          @click="toggleDay(index, day + 1)"
        >
          {{ name }}
        </UiButton>
      </span>
      <TextInput
        aria-label="From"
        :text="shift.from"
        @enter="update(index, { from: timeOfDayText($event) })"
      />
      to
      <TextInput
        aria-label="To"
        :text="shift.to"
        @enter="update(index, { to: timeOfDayText($event) })"
      />
      <span class="muted spacer">{{ remarkOn(shift) }}</span>
      <UiButton
        variant="ghost"
        :icon="Trash2"
        label="Remove shift"
        @click="setShifts(shifts.toSpliced(index, 1))"
      />
    </div>
  </UiCard>
</template>

<style scoped>
.shift + .shift {
  margin-top: -6px;
}

.name {
  width: 56px;
}

.days {
  gap: 3px;
  margin-right: var(--space-3);
}

.days button {
  width: 46px;
}

.days [aria-pressed='true'] {
  border-color: var(--accent);
}

.days [aria-pressed='false'] {
  border-style: dashed;
  color: var(--text-muted);
  font-weight: 400;
}

input {
  width: 64px;
  text-align: center;
}
</style>
