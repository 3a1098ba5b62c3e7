<script setup lang="ts">
import { ref } from 'vue';
import type { RunSummary } from '../../src-core/contract/runs.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';
import { useRunActions } from './run-actions.ts';
import { runName } from '../state/runs/run-words.ts';

const { run } = defineProps<{ run: RunSummary }>();
const emit = defineEmits<{ close: [] }>();

const actions = useRunActions();
const name = ref(run.name);
const note = ref(run.note);

async function save(): Promise<void> {
  await actions.annotate(run, name.value.trim(), note.value.trim());
  emit('close');
}
</script>

<template>
  <UiDialog
    open
    title="Name and note"
    description="Both appear in the history and on the printed report."
    @update:open="emit('close')"
    @submit="save"
  >
    <UiField label="Name">
      <input
        v-model="name"
        :maxlength="LIMITS.textLength"
        :placeholder="runName({ ...run, name: '' })"
      />
    </UiField>
    <UiField label="Note">
      <textarea v-model="note" rows="5" :maxlength="LIMITS.noteLength" />
    </UiField>
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary">Save</UiButton>
    </template>
  </UiDialog>
</template>
