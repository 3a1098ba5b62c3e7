<script setup lang="ts">
import { onBeforeUnmount, ref } from 'vue';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { useTypingStore } from '../../state/window/typing-store.ts';

const { text } = defineProps<{ text: string }>();
const emit = defineEmits<{ enter: [text: string] }>();
const typing = useTypingStore();
/** Half a date or a number would be a mistake, so text counts only once it is entered. */
const draft = ref<string | null>(null);

function type(event: Event): void {
  draft.value = (event.target as HTMLInputElement).value;
  typing.begin(enter);
}

function drop(): void {
  if (draft.value !== null) typing.end();
  draft.value = null;
}

function enter(): void {
  const typed = draft.value?.trim() ?? text;
  drop();
  if (typed !== text) emit('enter', typed);
}

onBeforeUnmount(enter);
</script>

<template>
  <input
    :value="draft ?? text"
    :maxlength="LIMITS.textLength"
    :data-entered="draft === null || undefined"
    @input="type"
    @blur="enter"
    @keydown.enter="enter"
    @keydown.escape="drop"
  />
</template>
