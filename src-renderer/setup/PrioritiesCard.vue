<script setup lang="ts">
import { computed } from 'vue';
import { withoutPriority, withPriorities } from '../../src-core/model/job-tables.ts';
import { nameKey } from '../../src-core/model/by-name.ts';
import { listPriorities } from '../../src-core/model/priorities.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import NumberInput from '../parts/inputs/NumberInput.vue';
import UiCard from '../ui/UiCard.vue';
import { useSetup } from './use-setup.ts';

const { input, change } = useSetup();

/** The order is that on arrival, so that a row does not jump away as its cost is entered. */
const order = listPriorities(input.value).map(({ name }) => nameKey(name));
const levels = computed(() => {
  const place = (name: string): number => order.indexOf(nameKey(name)) + 1 || Infinity;
  return listPriorities(input.value)
    .sort((a, b) => place(a.name) - place(b.name))
    .slice(0, LIMITS.priorities);
});
const unit = computed(() => {
  const { calendar, currency } = input.value;
  return `${currency} per ${calendar?.unit.slice(0, -1) ?? 'unit of time'}`.trim();
});

function enter(name: string, lateCost: number | null): void {
  const next =
    lateCost === null
      ? withoutPriority(input.value, name)
      : withPriorities(input.value, [{ name, lateCost }]);
  change(`Late cost of “${name}”`, next);
}
</script>

<template>
  <UiCard
    title="Priorities"
    description="For jobs with no late cost of their own. At 3, an hour late weighs as much as three hours at 1. A job with no priority is Normal."
  >
    <table class="table">
      <thead>
        <tr>
          <th>Priority</th>
          <th class="number">Jobs</th>
          <th class="number">Late cost, {{ unit }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, lateCost, jobCount } in levels" :key="name">
          <td class="name">{{ name }}</td>
          <td class="number muted">{{ jobCount }}</td>
          <td class="number">
            <NumberInput
              :aria-label="`Late cost of ${name}`"
              :aria-invalid="lateCost === undefined"
              placeholder="Needed"
              :value="lateCost ?? null"
              @enter="enter(name, $event)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </UiCard>
</template>

<style scoped>
.table :is(th, td):first-child {
  padding-left: 0;
}

.name {
  overflow-wrap: anywhere;
}

input {
  width: 110px;
}
</style>
