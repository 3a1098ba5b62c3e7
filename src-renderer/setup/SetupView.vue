<script setup lang="ts">
import { computed } from 'vue';
import { isUsed } from '../../src-core/model/job.ts';
import { usesPriorities } from '../../src-core/model/priorities.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import BreaksCard from './BreaksCard.vue';
import ChangeoversCard from './ChangeoversCard.vue';
import CostsCard from './CostsCard.vue';
import ExceptionsCard from './ExceptionsCard.vue';
import MachinesCard from './MachinesCard.vue';
import PrioritiesCard from './PrioritiesCard.vue';
import ProductsCard from './ProductsCard.vue';
import ShiftsCard from './ShiftsCard.vue';
import TimeCard from './TimeCard.vue';
import { useSetup } from './use-setup.ts';

const ISSUES_SHOWN = 3;

const scenarios = useScenarioStore();
const { input, issues, changeCalendar } = useSetup();

const hasPriorities = computed(() => usesPriorities(input.value));
const hasProducts = computed(
  () => !!input.value.products?.length || isUsed('product', input.value.jobs),
);
</script>

<template>
  <div :key="scenarios.current?.id" class="setup">
    <div class="cards">
      <TimeCard />
      <CostsCard />
      <template v-if="input.calendar">
        <ShiftsCard
          class="wide"
          :shifts="input.calendar.shifts"
          @set="changeCalendar('Working hours', { shifts: $event })"
        />
        <ExceptionsCard
          class="wide"
          :calendar="input.calendar"
          :exceptions="input.calendar.exceptions"
          @set="changeCalendar('Exceptions', { exceptions: $event })"
        />
        <BreaksCard class="wide" />
      </template>
      <MachinesCard class="wide" />
      <PrioritiesCard v-if="hasPriorities" :class="{ wide: !hasProducts }" />
      <ProductsCard v-if="hasProducts" :class="{ wide: !hasPriorities }" />
      <ChangeoversCard class="wide" />
    </div>
  </div>
  <!-- Below the fields, so that they do not move under the pointer as a mistake comes and goes. -->
  <UiBanner v-for="{ message } in issues.slice(0, ISSUES_SHOWN)" :key="message" tone="danger" flush>
    {{ message }}
  </UiBanner>
</template>

<style scoped>
.setup {
  position: relative;
  flex: 1;
  overflow-y: auto;
  padding: var(--space-4);
}

.cards {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-4);
  max-width: 1100px;
  margin: auto;
}

.wide {
  grid-column: 1 / -1;
}

.cards :deep(.fields) {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: var(--space-3);
}

.cards :deep(.table td) {
  padding-block: 3px;
  border: 0;
}

.cards :deep(.table thead th) {
  position: static;
}
</style>
