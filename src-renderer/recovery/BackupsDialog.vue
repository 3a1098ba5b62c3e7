<script setup lang="ts">
import { ref } from 'vue';
import type { Backup, BackupReason } from '../../src-core/contract/backups.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiSpinner from '../ui/UiSpinner.vue';
import { useBackupStore } from './backup-store.ts';

const REASONS: Record<BackupReason, string> = {
  automatic: 'Automatic',
  manual: 'Made by you',
  'before-upgrade': 'Before an upgrade',
  'before-restore': 'Before a restore',
};

const backups = useBackupStore();
const preferences = usePreferences();
const open = ref(false);

useCommand(
  'file.backups',
  async () => {
    await backups.refresh();
    open.value = true;
  },
  () => backups.status?.state === 'ready',
);

function size({ bytes }: Backup): string {
  const [amount, unit] = bytes < 1e6 ? [bytes / 1e3, 'kilobyte'] : [bytes / 1e6, 'megabyte'];
  return amount.toLocaleString(preferences.locale, {
    style: 'unit',
    unit,
    maximumSignificantDigits: 3,
  });
}

async function restore(backup: Backup): Promise<void> {
  await backups.restore(backup);
  open.value = false;
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Backups"
    description="Restoring puts every scenario and run back as it was then. What you have now is backed up first, so you can return to it."
    :width="640"
  >
    <p v-if="backups.list.length === 0" class="muted">
      There is no backup yet. Dueline makes one every hour while you work, and as it closes.
    </p>
    <table v-else class="table">
      <thead>
        <tr>
          <th>Taken</th>
          <th>Kind</th>
          <th class="number">Size</th>
          <th><span class="visually-hidden">Action</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="backup in backups.list" :key="backup.id">
          <td>{{ backups.takenAt(backup) }}</td>
          <td>{{ REASONS[backup.reason] }}</td>
          <td class="number">{{ size(backup) }}</td>
          <td class="number">
            <UiButton
              :aria-label="`Restore the backup of ${backups.takenAt(backup)}`"
              :disabled="backups.isBusy"
              @click="restore(backup)"
            >
              Restore
            </UiButton>
          </td>
        </tr>
      </tbody>
    </table>
    <p class="folder muted small">
      Your scenarios and their backups are in {{ backups.status?.folder }}. Copy that folder to
      another disk now and then.
    </p>
    <template #footer>
      <UiButton :disabled="backups.isBusy" @click="backups.create">Back up now</UiButton>
      <UiSpinner v-if="backups.isBusy" />
      <span class="spacer" />
      <UiButton variant="primary" @click="open = false">Close</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.folder {
  overflow-wrap: anywhere;
}
</style>
