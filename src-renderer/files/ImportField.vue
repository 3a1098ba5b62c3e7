<script setup lang="ts">
import { computed, useId } from 'vue';
import { FIELDS } from '../../src-core/model/fields.ts';
import type { ImportChoices } from '../../src-core/tables/import/terms/choices.ts';
import type { ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import { isJobField, TARGETS, type Target } from '../../src-core/tables/import/terms/targets.ts';
import { parseCell } from '../../src-core/tables/parse-cell.ts';
import { TIME_UNITS, type TimeUnit } from '../../src-core/tables/values/time-unit.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useImportStore } from './import-store.ts';

/** No header has a tab in it. */
const NO_COLUMN = '\t';
const WITHOUT_COMMON_VALUE: readonly Target[] = [
  'id',
  'status',
  'lockedStart',
  'lockedEnd',
  'lockedMachine',
  'finished',
];

const { target, plan, choices } = defineProps<{
  target: Target;
  plan: ImportPlan;
  choices: ImportChoices;
}>();
const imports = useImportStore();
const preferences = usePreferences();
const id = useId();

const info = computed(() => TARGETS[target]);
const fallback = computed(() => (isJobField(target) ? FIELDS[target].fallback : undefined));
const column = computed(() => plan.mapping.get(target));
const isAsked = computed(() => plan.problems.some((problem) => problem.target === target));
const unit = computed(
  () =>
    column.value?.unit ??
    choices.units?.[target] ??
    (target === 'leadTime' ? 'days' : plan.scale.unit),
);
const hasUnit = computed(
  () => ['length', 'rate'].includes(info.value.kind) || target === 'leadTime',
);
const commonValue = computed(() => {
  const value = choices.fill?.[target] ?? '';
  return typeof value === 'number'
    ? value.toLocaleString(preferences.locale, { useGrouping: false, maximumFractionDigits: 12 })
    : value;
});

const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

function chooseColumn(name: string): void {
  imports.choose({
    columns: { ...choices.columns, [target]: name && name !== NO_COLUMN ? name : null },
    units: without(choices.units),
    fill: without(choices.fill),
  });
}

function chooseUnit(chosen: string): void {
  imports.choose({ units: { ...choices.units, [target]: chosen as TimeUnit } });
}

function chooseCommonValue(text: string): void {
  const calendar =
    plan.times === 'dates' && info.value.kind === 'time' ? (imports.draft?.calendar ?? null) : null;
  const value = parseCell(
    text,
    isJobField(target) ? target : target === 'orderDate' ? 'release' : 'baseCost',
    {
      locale: preferences.locale,
      calendar,
    },
  );
  imports.choose({
    fill: { ...without(choices.fill), ...(value !== undefined && { [target]: value }) },
  });
}

function without<Value>(
  byTarget: Partial<Record<Target, Value>> = {},
): Partial<Record<Target, Value>> {
  return Object.fromEntries(Object.entries(byTarget).filter(([other]) => other !== target));
}
</script>

<template>
  <div class="mapping">
    <label :for="id" :title="isJobField(target) ? FIELDS[target].help : undefined">{{
      info.label
    }}</label>
    <select
      :id="id"
      :class="{ muted: !column }"
      :value="isAsked ? '' : (column?.name ?? '')"
      :aria-invalid="isAsked"
      @change="chooseColumn(valueOf($event))"
    >
      <option value="">{{ isAsked ? 'Choose…' : 'No column' }}</option>
      <option v-if="isAsked && target === 'due'" :value="NO_COLUMN">No due dates</option>
      <option v-for="{ name } in plan.table.columns" :key="name" :value="name">{{ name }}</option>
    </select>
    <select
      v-if="column && hasUnit"
      :aria-label="`Unit of ${info.label}`"
      :value="unit"
      @change="chooseUnit(valueOf($event))"
    >
      <option v-for="each in TIME_UNITS" :key="each" :value="each">
        {{ info.kind === 'rate' ? `per ${each.slice(0, -1)}` : each }}
      </option>
    </select>
    <input
      v-else-if="!column && !WITHOUT_COMMON_VALUE.includes(target)"
      :aria-label="`${info.label} for all jobs`"
      :placeholder="
        target === 'tardinessCost' && plan.mapping.has('priority')
          ? 'By priority'
          : `${fallback ?? 'One'} for all`
      "
      :value="commonValue"
      @change="chooseCommonValue(valueOf($event))"
      @keydown.enter="chooseCommonValue(valueOf($event))"
    />
  </div>
</template>

<style scoped>
.mapping {
  display: grid;
  grid-template-columns: 98px minmax(0, 1fr) 104px;
  align-items: center;
  gap: 6px;
}

select:last-child:nth-child(2) {
  grid-column: span 2;
}
</style>
