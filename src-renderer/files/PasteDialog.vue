<script setup lang="ts">
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';

const emit = defineEmits<{ pasted: [text: string] }>();
const open = defineModel<boolean>('open', { required: true });

// The app asks for no permissions, so it reads the clipboard only when the planner pastes.
function take(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (text.trim() === '') return;
  open.value = false;
  emit('pasted', text);
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Import from the clipboard"
    description="Copy the jobs in your spreadsheet, with their header row."
  >
    <UiField label="Paste them here" hint="A preview follows, before anything changes.">
      <textarea rows="4" placeholder="Ctrl+V, or ⌘V on a Mac" @paste.prevent="take" />
    </UiField>
  </UiDialog>
</template>
