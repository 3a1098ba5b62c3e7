<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  jobsWantedIn,
  machineLoad,
  type LoadPeriod,
} from '../../src-core/plans/analysis/machine-load.ts';
import type { PlannedJob } from '../../src-core/plans/analysis/planned-jobs.ts';
import type { Formatter } from '../../src-core/format/formatter.ts';
import { createTimeAxis } from '../../src-core/format/time-axis.ts';
import type { Instance } from '../../src-core/model/instance.ts';
import { lanesOf } from '../../src-core/plans/analysis/lanes.ts';
import { tooltipContent, type TooltipRow } from '../parts/charts/tooltip.ts';
import { useTheme } from '../state/window/theme-store.ts';
import { MOST_TICKS } from './chart-parts.ts';
import { loadOption } from './load-option.ts';
import EChart from '../parts/charts/EChart.vue';
import UiCard from '../ui/UiCard.vue';

const NAMED_JOBS = 3;

const { jobs, selected, format, instance } = defineProps<{
  jobs: readonly PlannedJob[];
  selected?: PlannedJob;
  format: Formatter;
  instance: Instance;
}>();

const theme = useTheme();
const axis = computed(() => createTimeAxis(format));
const allLanes = computed(() => lanesOf(instance, jobs));
const wantedName = ref('');
/** Empty for all machines, and in place of one that this plan lacks. */
const machineName = computed({
  get: () => instance.machines.find(({ name }) => name === wantedName.value)?.name ?? '',
  set: (name) => (wantedName.value = name),
});
const lanes = computed(() =>
  allLanes.value.filter(({ machine }) => !machineName.value || machine.name === machineName.value),
);
const periods = computed(() => machineLoad(instance, lanes.value, format));

const description = computed(() => {
  const worst = periods.value.toSorted((a, b) => b.overload - a.overload).at(0);
  if (!worst && machineName.value) return 'This plan gives the machine no work.';
  if (!worst?.overload)
    return 'Even at normal speed, the work that falls due fits in every period.';
  const { load, capacity } = worst;
  return `Worst overload: ${nameOf(worst)}, with ${format.duration(load)} of work due and ${format.duration(capacity)} to do it in.`;
});

function nameOf({ from, to }: LoadPeriod): string {
  if (!format.workingTime) return `time ${from.label} to ${to.label}`;
  if (from.day) return `${from.day}, ${from.label} to ${to.label}`;
  const { clock } = format.workingTime;
  const [first, last] = [from.at, to.at - 1].map((at) =>
    format.dates.shortDate(clock.toWallTime(at)),
  );
  return first === last ? first : `${first} to ${last}`;
}

function describe(period: LoadPeriod): HTMLElement {
  const wanted = jobsWantedIn(instance, lanes.value, period).map((job) => job.id);
  const more =
    wanted.length > NAMED_JOBS ? ` and ${format.number(wanted.length - NAMED_JOBS)} more` : '';
  const rows: TooltipRow[] = [
    ['Wanted, to end on time', format.duration(period.load)],
    ['Capacity', format.duration(period.capacity)],
    ['Overload', format.duration(period.overload)],
    ['In this plan', format.duration(period.planned)],
    ['Jobs wanted', wanted.slice(0, NAMED_JOBS).join(', ') + more || 'none'],
  ];
  return tooltipContent(nameOf(period), rows);
}

const option = computed(() => {
  const [first, last] = [periods.value[0], periods.value[periods.value.length - 1]];
  return loadOption({
    periods: periods.value,
    ticks: axis.value.ticks(first.from.at, last.to.at, MOST_TICKS),
    mark: selected && { id: selected.id, at: axis.value.stretch(selected).to },
    format,
    colours: theme.colours,
    describe,
  });
});
</script>

<template>
  <UiCard title="Load against capacity" :description="description">
    <template v-if="allLanes.length > 1" #actions>
      <select v-model="machineName" aria-label="Load of">
        <option value="">All machines</option>
        <option v-for="{ name } in instance.machines" :key="name">{{ name }}</option>
      </select>
    </template>
    <EChart
      v-if="periods.length > 0"
      :option="option"
      label="The work that falls due in each period, against the working time in it"
    />
  </UiCard>
</template>

<style scoped>
select {
  max-width: 160px;
}
</style>
