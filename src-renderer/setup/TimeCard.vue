<script setup lang="ts">
import { computed, ref } from 'vue';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import UiField from '../ui/UiField.vue';
import UiSegmented from '../ui/UiSegmented.vue';
import DateInput from '../parts/inputs/DateInput.vue';
import NumberInput from '../parts/inputs/NumberInput.vue';
import TimeBaseDialog from './TimeBaseDialog.vue';
import UnitDialog from './UnitDialog.vue';
import { useSetup } from './use-setup.ts';

const BASES = [
  { value: 'dates', label: 'Dates' },
  { value: 'numbers', label: 'Plain numbers' },
] as const;

const { input, change, changeCalendar } = useSetup();
const isSwitching = ref(false);
const isChangingUnit = ref(false);

const zone = computed({
  get: () => input.value.calendar?.zone ?? 'UTC',
  set: (chosen) => changeCalendar('Time zone', { zone: chosen }),
});
const zones = computed(() =>
  [...new Set(['UTC', zone.value, ...Intl.supportedValuesOf('timeZone')])].sort(),
);
const base = computed({
  get: () => (input.value.calendar ? 'dates' : 'numbers'),
  set: (chosen) => (isSwitching.value = chosen !== base.value),
});
</script>

<template>
  <UiCard title="Time">
    <template #actions
      ><UiSegmented v-model="base" label="Count time in" :options="BASES"
    /></template>
    <template v-if="input.calendar">
      <div class="fields">
        <UiField label="Plan start" hint="Nothing starts earlier.">
          <DateInput
            :value="input.calendar.start"
            :calendar="input.calendar"
            @enter="changeCalendar('Plan start', { start: $event })"
          />
        </UiField>
        <UiField label="Time zone" hint="Where the machine stands.">
          <select v-model="zone">
            <option v-for="name in zones" :key="name" :value="name">
              {{ name.replaceAll('_', ' ') }}
            </option>
          </select>
        </UiField>
      </div>
      <div class="row">
        <span class="spacer">
          Durations and rates are in
          <strong v-if="input.calendar.unit === 'days'"
            >working days of {{ input.calendar.hoursPerDay }} hours</strong
          >
          <strong v-else>{{ input.calendar.unit }}</strong>
        </span>
        <UiButton @click="isChangingUnit = true">Change unit…</UiButton>
      </div>
      <UnitDialog
        v-if="isChangingUnit"
        :calendar="input.calendar"
        @close="isChangingUnit = false"
      />
    </template>
    <template v-else>
      <UiField
        label="Plan start"
        hint="Nothing starts earlier. Empty leaves it to each job’s release."
      >
        <NumberInput
          class="start"
          :value="input.start"
          @enter="change('Plan start', { start: $event })"
        />
      </UiField>
      <p class="muted">
        Times are numbers in any one unit you like. Switch to dates for shifts and holidays.
      </p>
    </template>
    <TimeBaseDialog v-if="isSwitching" @close="isSwitching = false" />
  </UiCard>
</template>

<style scoped>
.start {
  width: 140px;
}
</style>
