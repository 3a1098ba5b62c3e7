<script setup lang="ts">
import { FolderOpen, Plus } from '@lucide/vue';
import { computed, nextTick, ref, useId, useTemplateRef } from 'vue';
import { LIMITS } from '../../src-core/base/limits.ts';
import { familiesOf } from '../../src-core/edit/changeover-rules.ts';
import { addMachines } from '../../src-core/edit/machines.ts';
import { nameKey } from '../../src-core/model/by-name.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useCommandStore } from '../state/window/command-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import MachineHoursDialog from './MachineHoursDialog.vue';
import MachineLine from './MachineLine.vue';
import { useSetup } from './use-setup.ts';

const FEW = 8;

const scenarios = useScenarioStore();
const commands = useCommandStore();
const preferences = usePreferences();
const { input } = useSetup();
const familyListId = useId();
const scroller = useTemplateRef('scroller');
const search = ref('');
const withHoursOpen = ref<number | null>(null);

const machines = computed(() => input.value.machines ?? []);
const families = computed(() => familiesOf(input.value, preferences.locale));
const found = computed(() =>
  [...machines.value.entries()].filter(
    ([, { name }]) => machines.value.length <= FEW || nameKey(name).includes(nameKey(search.value)),
  ),
);

async function add(): Promise<void> {
  const isFirst = machines.value.length === 0;
  scenarios.edit(
    isFirst ? 'Add machines' : 'Add a machine',
    addMachines(input.value, isFirst ? 2 : 1),
  );
  search.value = '';
  await nextTick();
  scroller.value?.querySelector('tbody tr:last-child')?.scrollIntoView({ block: 'nearest' });
}
</script>

<template>
  <UiCard
    title="Machines"
    :description="
      machines.length === 0
        ? 'One machine does all the work.'
        : 'A job runs on one that its Machine cell allows, in its duration divided by the speed.'
    "
  >
    <template #actions>
      <input
        v-if="machines.length > FEW"
        v-model="search"
        type="search"
        aria-label="Find a machine"
        placeholder="Find a machine"
      />
      <UiButton
        v-if="machines.length > 0"
        :icon="FolderOpen"
        title="A table with the columns machine, speed, hours, available_from and initial_family. You can also copy one and paste it here."
        @click="commands.run('file.machines')"
        >Import…</UiButton
      >
      <UiButton :icon="Plus" :disabled="machines.length >= LIMITS.machines" @click="add">{{
        machines.length === 0 ? 'Add machines' : 'Add a machine'
      }}</UiButton>
    </template>
    <div v-if="machines.length > 0" ref="scroller" class="scroller">
      <table class="table">
        <thead>
          <tr>
            <th>Name</th>
            <th class="number">Speed</th>
            <th>Free from</th>
            <th>Set up for</th>
            <th v-if="input.calendar">Hours</th>
            <th><span class="visually-hidden">Remove</span></th>
          </tr>
        </thead>
        <tbody>
          <MachineLine
            v-for="[index, machine] in found"
            :key="index"
            :machine="machine"
            :index="index"
            :family-list-id="familyListId"
            @open-hours="withHoursOpen = index"
          />
        </tbody>
      </table>
      <p v-if="found.length === 0" class="muted">No machine has that in its name.</p>
      <datalist :id="familyListId">
        <option v-for="family in families" :key="family" :value="family" />
      </datalist>
    </div>
    <MachineHoursDialog
      v-if="withHoursOpen !== null && machines[withHoursOpen] && input.calendar"
      :machine="machines[withHoursOpen]"
      :index="withHoursOpen"
      :calendar="input.calendar"
      @close="withHoursOpen = null"
    />
  </UiCard>
</template>

<style scoped>
.scroller {
  position: relative;
  overflow-y: auto;
  max-height: 400px;
  margin: -3px;
  padding: 0 3px;
  scroll-padding-top: 32px;
}

.scroller .table > thead > tr > th {
  position: sticky;
  z-index: 1;
}

.table :deep(:is(th, td)) {
  padding-inline: 0 var(--space-2);
}
</style>
