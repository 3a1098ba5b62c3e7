<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { useCellTextStore } from '../../state/scenario/cell-text-store.ts';
import TextInput from './TextInput.vue';

const { value, isDuration } = defineProps<{
  value: number | null;
  /** Then `1:30` and `90 min` are understood too. */
  isDuration?: boolean;
}>();
const emit = defineEmits<{ enter: [value: number | null] }>();
const { cellText } = storeToRefs(useCellTextStore());

const like = computed(() => (isDuration ? 'maxDuration' : 'baseCost'));

function enter(text: string): void {
  const cell = cellText.value.read(text, like.value);
  if (typeof cell === 'string') {
    throw new DuelineError(
      'bad-input',
      `"${text}" is not a number, so the field was left as it was.`,
    );
  }
  emit('enter', cell ?? null);
}
</script>

<template>
  <TextInput
    class="number"
    inputmode="decimal"
    :text="cellText.spell(value ?? undefined, like)"
    @enter="enter"
  />
</template>
