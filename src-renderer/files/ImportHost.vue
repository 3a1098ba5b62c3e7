<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { onScopeDispose, ref, useTemplateRef } from 'vue';
import { SCENARIO_FILE_EXTENSION } from '../../src-core/scenario-file/scenario-file.ts';
import { onFileOpened } from '../bridge/opened-files.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useToasts } from '../ui/toast-store.ts';
import UiDialog from '../ui/UiDialog.vue';
import UiEmptyState from '../ui/UiEmptyState.vue';
import { useImportStore } from './import-store.ts';
import ImportDialog from './ImportDialog.vue';
import PasteDialog from './PasteDialog.vue';
import { useTableImportStore, type TableKind } from './table-import-store.ts';
import TableImportDialog from './TableImportDialog.vue';
import { useFileDrop } from './use-file-drop.ts';

const ACCEPTED = `.csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.ods,.json,.${SCENARIO_FILE_EXTENSION}`;

const imports = useImportStore();
const toasts = useToasts();
const picker = useTemplateRef('picker');
const tables = useTableImportStore();
const scenarios = useScenarioStore();
const views = useViewStore();
const isPasting = ref(false);
let asked: TableKind | undefined;

const openFile = (file: File): Promise<void> => imports.openFile(file).catch(toasts.error);
const openText = (text: string): Promise<void> => imports.openText(text).catch(toasts.error);
const isHovering = useFileDrop({ file: openFile, rows: openText }, () => views.view === 'setup');

function pick(kind?: TableKind): void {
  asked = kind;
  picker.value?.click();
}

async function openPicked(): Promise<void> {
  const file = picker.value?.files?.[0];
  if (!picker.value || !file) return;
  // Otherwise picking the same file again would go unnoticed.
  picker.value.value = '';
  const kind = asked;
  asked = undefined;
  await imports.openFile(file, 'new', kind).catch(toasts.error);
}

useCommand('file.import', () => pick());
useCommand(
  'file.machines',
  () => pick('machines'),
  () => scenarios.current !== null,
);
useCommand(
  'file.changeovers',
  () => pick('changeovers'),
  () => scenarios.current !== null,
);
useCommand(
  'file.rates',
  () => pick('rates'),
  () => scenarios.current !== null,
);
useCommand('file.paste', () => (isPasting.value = true));
onScopeDispose(onFileOpened(openFile));
</script>

<template>
  <input
    ref="picker"
    type="file"
    hidden
    :accept="ACCEPTED"
    data-testid="import-file"
    @change="openPicked"
  />
  <PasteDialog v-model:open="isPasting" @pasted="openText" />
  <ImportDialog v-if="imports.draft" :draft="imports.draft" />
  <TableImportDialog v-else-if="tables.draft" :draft="tables.draft" />
  <UiDialog
    v-else-if="imports.reading"
    open
    :title="`Opening ${imports.reading.name}`"
    @update:open="imports.close"
  >
    <UiEmptyState busy title="Reading the file…" />
  </UiDialog>
  <div v-if="isHovering" class="drop">
    <UiEmptyState
      :icon="FileUp"
      title="Drop the file to import it"
      text="A job list as CSV, TSV, xlsx, xls or ods, a table of machines, changeovers or rates, or a scenario file."
    />
  </div>
</template>

<style scoped>
.drop {
  position: fixed;
  z-index: 100;
  display: flex;
  inset: var(--space-3);
  border: 2px dashed var(--accent);
  border-radius: var(--radius-lg);
  background: var(--surface);
  opacity: 0.95;
  pointer-events: none;
}
</style>
