<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed } from 'vue';
import type { JobKey } from '../../../src-core/model/job.ts';
import { slotOf, type Slot } from '../../../src-core/plans/analysis/lanes.ts';
import { slotAtTime } from '../../parts/gantt/slots.ts';
import { useSteeringStore } from '../../state/plan/steering-store.ts';
import UiButton from '../../ui/UiButton.vue';

const { jobKey } = defineProps<{ jobKey: JobKey; disabled: boolean }>();
const emit = defineEmits<{ moved: [] }>();

const steering = useSteeringStore();
const slot = computed(() => slotOf(steering.lanes, jobKey));
const machines = computed(() =>
  steering.lanes.map(({ machine: { name, jobs } }) => ({
    name,
    isBarred: jobs.some(({ key, isBarred }) => key === jobKey && isBarred),
  })),
);

function move(to: Slot): void {
  steering.hold(jobKey, to);
  steering.drop();
  emit('moved');
}

function changeMachine({ machine, position }: Slot, { target }: Event): void {
  if (!(target instanceof HTMLSelectElement)) return;
  const { start } = steering.lanes[machine].jobs[position];
  const chosen = target.selectedIndex;
  // It shows the new machine only once the move has been allowed.
  target.selectedIndex = machine;
  move(slotAtTime(steering.lanes, jobKey, chosen, start));
}
</script>

<template>
  <template v-if="slot">
    <select
      v-if="machines.length > 1"
      aria-label="Machine"
      :value="slot.machine"
      :disabled="disabled"
      @change="changeMachine(slot, $event)"
    >
      <option
        v-for="({ name, isBarred }, index) in machines"
        :key="name"
        :value="index"
        :disabled="isBarred"
      >
        {{ name }}
      </option>
    </select>
    <UiButton
      :icon="ArrowUp"
      label="Move earlier"
      :disabled="disabled || slot.position === 0"
      @click="move({ ...slot, position: slot.position - 1 })"
    />
    <UiButton
      :icon="ArrowDown"
      label="Move later"
      :disabled="disabled || slot.position === steering.lanes[slot.machine].jobs.length - 1"
      @click="move({ ...slot, position: slot.position + 1 })"
    />
  </template>
</template>

<style scoped>
select {
  width: 100%;
}
</style>
