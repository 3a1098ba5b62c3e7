<script setup lang="ts">
import type { Calendar } from '../../src-core/calendar/calendar.ts';
import DateInput from '../parts/inputs/DateInput.vue';
import { useReportStore } from './report-store.ts';

defineProps<{ calendar: Calendar | null }>();

const choices = useReportStore();
const dayOf = (date: string): string => date.replace(/^(\d{4}-\d\d-\d\d)T.*/, '$1');
</script>

<template>
  <template v-if="calendar">
    <h2>Period</h2>
    <label class="row">
      <span>From</span>
      <DateInput
        placeholder="the start"
        :value="choices.firstDay"
        :calendar="calendar"
        @enter="choices.firstDay = dayOf($event)"
      />
    </label>
    <label class="row">
      <span>To</span>
      <DateInput
        placeholder="the end"
        :value="choices.lastDay"
        :calendar="calendar"
        @enter="choices.lastDay = dayOf($event)"
      />
    </label>
    <p v-if="choices.periodProblem" class="problem small" role="alert">
      {{ choices.periodProblem }} The whole plan is shown.
    </p>
  </template>
  <template v-if="choices.allMachines.length > 0">
    <h2>Machines</h2>
    <div class="machines" role="group" aria-label="Machines">
      <label class="row">
        <input
          type="checkbox"
          :checked="choices.machines.length === 0"
          :disabled="choices.machines.length === 0"
          @change="choices.machines = []"
        />
        All machines
      </label>
      <label v-for="name in choices.allMachines" :key="name" class="row" :title="name">
        <input v-model="choices.machines" type="checkbox" :value="name" />
        <span class="truncate">{{ name }}</span>
      </label>
    </div>
  </template>
</template>

<style scoped>
h2 {
  margin-top: var(--space-2);
  font-size: var(--text-md);
}

label > span:first-child {
  flex: none;
  width: 36px;
}

.problem {
  color: var(--danger);
  overflow-wrap: anywhere;
}

.machines label {
  min-height: 24px;
}
</style>
