<script setup lang="ts">
import { computed } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import type { ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import type { ImportChoices } from '../../src-core/tables/import/terms/choices.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import { useImportStore } from './import-store.ts';

const MOST_NAMED = 12;

const { plan, choices } = defineProps<{ plan: ImportPlan; choices: ImportChoices }>();
const imports = useImportStore();
const scenarios = useScenarioStore();
const preferences = usePreferences();

const hasMachines = computed(
  () => imports.draft?.mode !== 'new' && !!scenarios.input.machines?.length,
);
const created = computed(() => {
  const names = plan.newMachines;
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const verb = hasMachines.value ? 'added' : 'created';
  return `${countOf(names.length, 'machine', preferences.locale)} will be ${verb}: ${names.slice(0, MOST_NAMED).join(', ')}${more}.`;
});

function pool(isPooled: boolean): void {
  const others = Object.entries(choices.columns ?? {}).filter(([target]) => target !== 'machines');
  imports.choose({
    columns: { ...Object.fromEntries(others), ...(isPooled && { machines: null }) },
  });
}
</script>

<template>
  <UiBanner v-if="plan.newMachines.length > 0" data-testid="import-machines">
    {{ created }}
    <template v-if="!hasMachines" #actions>
      <UiButton @click="pool(true)">Plan all on one machine</UiButton>
    </template>
  </UiBanner>
  <UiBanner
    v-else-if="choices.columns?.machines === null && !hasMachines"
    data-testid="import-machines"
  >
    All jobs will share one machine, whichever the file names.
    <template #actions>
      <UiButton @click="pool(false)">Use the file’s machines</UiButton>
    </template>
  </UiBanner>
</template>
