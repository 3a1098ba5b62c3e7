<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { mentions } from '../../src-core/model/own-columns.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import type { Schedule } from '../../src-core/model/schedule.ts';
import { useSelectionStore } from '../state/window/selection-store.ts';
import { useCommand } from '../state/window/use-command.ts';

const { input, schedule } = defineProps<{ input: ScenarioInput; schedule: Schedule }>();
const emit = defineEmits<{ leave: [] }>();

const selection = useSelectionStore();
const field = useTemplateRef('field');
const text = ref('');

const matches = computed(() => {
  const wanted = text.value.trim().toLowerCase();
  if (!wanted) return [];
  const keys = new Set(input.jobs.filter((job) => mentions(job, wanted)).map(({ key }) => key));
  return schedule.jobs.filter(({ key }) => keys.has(key));
});
const current = computed(() => matches.value.findIndex(({ key }) => key === selection.jobKey));
const count = computed(() => {
  if (matches.value.length === 0) return text.value.trim() && 'No such job';
  return `${current.value < 0 ? '' : `${current.value + 1} of `}${matches.value.length}`;
});

function goTo(index: number): void {
  selection.jobKey = matches.value.at(index % matches.value.length)?.key ?? selection.jobKey;
}

// "J1" should find J1 before J10.
watch(text, (typed) => {
  const wanted = typed.trim().toLowerCase();
  const exact = matches.value.findIndex(({ id }) => id.toLowerCase() === wanted);
  goTo(Math.max(0, exact));
});
useCommand('edit.find', () => field.value?.select());
</script>

<template>
  <input
    ref="field"
    v-model="text"
    type="search"
    placeholder="Find a job"
    aria-label="Find a job"
    @keydown.enter.exact="goTo(current + 1)"
    @keydown.enter.shift.exact="goTo(Math.max(0, current) - 1)"
    @keydown.esc="((text = ''), emit('leave'))"
  />
  <span class="muted small number" role="status">{{ count }}</span>
</template>

<style scoped>
input {
  width: clamp(110px, 12.5vw, 170px);
}
</style>
