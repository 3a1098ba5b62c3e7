<script setup lang="ts">
import { computed } from 'vue';
import UiCard from '../ui/UiCard.vue';
import UiField from '../ui/UiField.vue';
import { useSetup } from './use-setup.ts';

const LATENESS_HINTS = {
  working: 'A night or a weekend off makes no job later.',
  clock:
    'An order that waits from Friday to Monday is days late. Earliness still counts working time.',
};

const { input, changeRules } = useSetup();

const lateness = computed({
  get: () => input.value.lateness ?? 'working',
  set: (chosen) => changeRules('Lateness', { lateness: chosen }),
});
const noPause = computed({
  get: () => input.value.noPause ?? false,
  set: (chosen) => changeRules('Pauses', { noPause: chosen }),
});
</script>

<template>
  <UiCard title="Nights, weekends and other breaks">
    <div class="fields">
      <UiField label="Lateness counts" :hint="LATENESS_HINTS[lateness]">
        <select v-model="lateness">
          <option value="working">Working time only</option>
          <option value="clock">By the clock</option>
        </select>
      </UiField>
      <UiField
        label="At a break"
        :hint="
          noPause
            ? 'Each job waits for an unbroken stretch of work that is long enough.'
            : 'For single jobs that must not, such as a furnace charge, use the column No pause.'
        "
      >
        <select v-model="noPause">
          <option :value="false">A job may pause</option>
          <option :value="true">No job may pause</option>
        </select>
      </UiField>
    </div>
  </UiCard>
</template>
