<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { DuelineError } from '../../src-core/base/errors.ts';
import { NEVER, type ChangeoverTime } from '../../src-core/model/scenario.ts';
import { saysNever } from '../../src-core/tables/values/read-never.ts';
import { useCellTextStore } from '../state/scenario/cell-text-store.ts';
import TextInput from '../parts/inputs/TextInput.vue';

defineProps<{ value: ChangeoverTime | null }>();
const emit = defineEmits<{ enter: [value: ChangeoverTime | null] }>();
const { cellText } = storeToRefs(useCellTextStore());

function enter(text: string): void {
  if (saysNever(text)) return emit('enter', NEVER);
  const cell = cellText.value.read(text, 'maxDuration');
  if (typeof cell === 'string') {
    throw new DuelineError(
      'bad-input',
      `"${text}" is neither a time nor "${NEVER}", so the field was left as it was.`,
    );
  }
  emit('enter', cell ?? null);
}
</script>

<template>
  <TextInput
    class="number"
    :class="{ never: value === NEVER }"
    :text="cellText.spell(value ?? undefined, 'maxDuration')"
    @enter="enter"
  />
</template>

<style scoped>
.never {
  color: var(--danger);
}
</style>
