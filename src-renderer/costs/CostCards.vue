<script setup lang="ts">
import { hasMoney } from '../../src-core/model/money.ts';
import { computed } from 'vue';
import { plannedJobs } from '../../src-core/plans/analysis/planned-jobs.ts';
import { createFormatter } from '../../src-core/format/formatter.ts';
import type { Instance } from '../../src-core/model/instance.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import type { Schedule } from '../../src-core/model/schedule.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useSelectionStore } from '../state/window/selection-store.ts';
import PlanTotals from '../parts/run/PlanTotals.vue';
import ChangeoverPairs from './ChangeoverPairs.vue';
import LateJobs from './LateJobs.vue';
import CostBreakdown from './CostBreakdown.vue';
import CostliestJobs from './CostliestJobs.vue';
import CostOverTime from './CostOverTime.vue';
import MachineLoad from './MachineLoad.vue';

const { input, instance, schedule } = defineProps<{
  input: ScenarioInput;
  instance: Instance;
  schedule: Schedule;
}>();

const preferences = usePreferences();
const selection = useSelectionStore();
const format = computed(() => createFormatter(input, preferences.locale));
const inMoney = computed(() => hasMoney(input));
const jobs = computed(() => plannedJobs(instance, schedule));
const selected = computed(() => jobs.value.find(({ key }) => key === selection.jobKey));
</script>

<template>
  <PlanTotals
    class="whole"
    :input="input"
    :instance="instance"
    :schedule="schedule"
    :format="format"
  />
  <div class="cards">
    <template v-if="inMoney">
      <CostBreakdown :schedule="schedule" :format="format" />
      <CostliestJobs :jobs="jobs" :selected="selected" :format="format" />
      <CostOverTime :jobs="jobs" :selected="selected" :format="format" />
    </template>
    <template v-else>
      <LateJobs :jobs="jobs" :selected="selected" :format="format" />
      <ChangeoverPairs :instance="instance" :jobs="jobs" :format="format" />
    </template>
    <MachineLoad :jobs="jobs" :selected="selected" :format="format" :instance="instance" />
  </div>
</template>

<style scoped>
.whole {
  background: var(--surface);
}

.cards {
  display: grid;
  flex: 1;
  grid-auto-rows: minmax(250px, 1fr);
  grid-template-columns: repeat(auto-fit, minmax(max(440px, 40%), 1fr));
  gap: var(--space-3);
  overflow: auto;
  min-height: 0;
  padding: var(--space-3) var(--space-4);
}

.cards > :last-child:nth-child(odd) {
  grid-column: 1 / -1;
}

.cards > * {
  gap: var(--space-2);
  min-height: 0;
  padding-block: var(--space-3);
}
</style>
