import { defineStore, storeToRefs } from 'pinia';
import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { z } from 'zod';
import { FORM_FIELDS, isMainField } from '../../src-core/model/fields.ts';
import { impliedCells } from '../../src-core/model/implied-cells.ts';
import { isUsed, type JobField, type Cell, type JobRow } from '../../src-core/model/job.ts';
import { ownColumns } from '../../src-core/model/own-columns.ts';
import { hasOwnDurations, machinesWithOwnDurations } from '../../src-core/model/own-durations.ts';
import { priorityLookup } from '../../src-core/model/priorities.ts';
import { useCellTextStore } from '../state/scenario/cell-text-store.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { fieldColumn, ownColumn, ownDurationColumn, type JobColumn } from './job-column.ts';

/** Keeps its value while that is equal, so that an edit of a cell does not rebuild the grid's columns. */
function steady<Value>(compute: () => Value): ComputedRef<Value> {
  return computed((previous?: Value): Value => {
    const next = compute();
    return previous !== undefined && JSON.stringify(previous) === JSON.stringify(next)
      ? previous
      : next;
  });
}

/** Which columns the job grid has. A field that no job uses stays out of sight until it is wanted. */
export const useColumnStore = defineStore('job-columns', () => {
  const scenarios = useScenarioStore();
  const { cellText } = storeToRefs(useCellTextStore());
  const hidden = usePreferences().remembered('grid.hidden', z.array(z.string()), []);
  /** In this scenario, since it was opened. A column does not vanish as its last cell is emptied. */
  const wanted = shallowRef<ReadonlySet<JobField>>(new Set());

  const form = computed(() => scenarios.input.form);
  const calendar = computed(() => scenarios.input.calendar);
  const currency = computed(() => scenarios.input.currency);
  const products = computed(() => scenarios.input.products);
  const priorities = computed(() => scenarios.input.priorities);
  const impliedOf = computed(() =>
    impliedCells({ form: form.value, products: products.value, priorities: priorities.value }),
  );

  const isEmpty = computed(() => scenarios.input.jobs.length === 0);
  const own = steady(() => ownColumns(scenarios.input));
  const machines = steady(() => (scenarios.input.machines ?? []).map(({ name }) => name.trim()));
  const timed = steady(() => machinesWithOwnDurations(scenarios.input));
  /** Whether each machine's column of durations is shown, where that was chosen or it has been in use. */
  const timedChoices = shallowRef<ReadonlyMap<string, boolean>>(new Map());
  const timedMachines = steady(() =>
    machines.value.filter((name) => timedChoices.value.get(name) ?? timed.value.includes(name)),
  );
  const offered = steady(() =>
    FORM_FIELDS[form.value].filter(
      (field) =>
        (field !== 'machines' && field !== 'lockedMachine') ||
        machines.value.length > 0 ||
        isUsed(field, scenarios.input.jobs),
    ),
  );
  const used = steady(() =>
    FORM_FIELDS[form.value].filter(
      (field) =>
        isUsed(field, scenarios.input.jobs) ||
        (field === 'machines' && machines.value.length > 1) ||
        (field === 'family' && products.value?.some(({ family }) => family)),
    ),
  );

  /** A column with a mistake in it cannot be hidden. */
  const faulty = steady(() => [
    ...new Set(scenarios.checked.issues.flatMap(({ job }) => job?.field ?? [])),
  ]);
  const fields = steady(() => {
    const isChosen = (field: JobField): boolean =>
      own.value.find((column) => column.field === field)?.shown ??
      (!hidden.value.includes(field) &&
        (isMainField(field, form.value) || used.value.includes(field) || wanted.value.has(field)));
    return offered.value.filter((field) => faulty.value.includes(field) || isChosen(field));
  });

  const shown = computed((): JobColumn[] => {
    const units = { calendar: calendar.value, currency: currency.value };
    const planning = fields.value.map((field) =>
      fieldColumn(
        field,
        units,
        cellText.value,
        own.value.find((column) => column.field === field)?.name,
      ),
    );
    const texts = own.value.filter((column) => column.shown && !column.field);
    const durations = timedMachines.value.map((name) =>
      ownDurationColumn(name, units, cellText.value),
    );
    return [...planning, ...durations, ...texts.map((column) => ownColumn(column.name))];
  });

  /** What the cell holds, or else what it takes from the job's product or priority. */
  function valueIn(job: JobRow, column: JobColumn): Cell {
    const cell = column.cellOf(job);
    if (cell !== undefined || !column.field) return cell;
    if (column.field === 'machines') {
      const isBound = job.id === '' || (job.maxDuration === undefined && hasOwnDurations(job));
      return isBound ? undefined : 'any';
    }
    const implied: Partial<JobRow> = impliedOf.value(job);
    return implied[column.field];
  }

  function showField(field: JobField, isShown: boolean): void {
    const others = hidden.value.filter((name) => name !== field);
    const showsAnyway = isMainField(field, form.value) || used.value.includes(field);
    hidden.value = !isShown && showsAnyway ? [...others, field] : others;
    wanted.value = new Set([
      ...[...wanted.value].filter((name) => name !== field),
      ...(isShown ? [field] : []),
    ]);
  }

  function showDurationsOn(machine: string, isShown: boolean): void {
    timedChoices.value = new Map(timedChoices.value).set(machine, isShown);
  }

  watch(
    [(): unknown => scenarios.current?.id, timed],
    ([id], [idBefore]) => {
      const inUse = timed.value.map((name) => [name, true] as const);
      timedChoices.value = new Map([...inUse, ...(id === idBefore ? timedChoices.value : [])]);
    },
    { immediate: true },
  );

  watch(
    [(): unknown => scenarios.current?.id, isEmpty, used, faulty],
    ([id], [idBefore, wasEmpty]) => {
      // A list that is typed from nothing has a release to fill in. One that arrives whole has it if it uses it.
      const hasArrived = id !== idBefore || (wasEmpty && scenarios.input.jobs.length > 1);
      const typical: JobField[] = isEmpty.value ? ['release'] : [];
      wanted.value = new Set([
        ...(hasArrived ? [] : wanted.value),
        ...typical,
        ...used.value,
        ...faulty.value,
      ]);
    },
    { immediate: true },
  );

  return {
    shown,
    impliedOf,
    priorities: computed(() => priorityLookup({ priorities: priorities.value })),
    fields,
    offered,
    faulty,
    machines,
    timedMachines,
    showDurationsOn,
    own,
    valueIn,
    showField,
    byId: (id: string | undefined): JobColumn | undefined =>
      shown.value.find((column) => column.id === id),
  };
});
