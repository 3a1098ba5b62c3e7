<script setup lang="ts">
import type { Backup } from '../../src-core/contract/backups.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import { useBackupStore } from './backup-store.ts';

defineProps<{ folder: string; setAsideAs: string; backup: Backup | null }>();
const backups = useBackupStore();
</script>

<template>
  <UiDialog open persistent title="The file that holds your scenarios is damaged" :width="540">
    <p class="where">It has been set aside, unchanged, as {{ setAsideAs }} in {{ folder }}.</p>
    <p v-if="backup">
      The newest good backup is from <strong>{{ backups.takenAt(backup) }}</strong>. Changes made
      after that are not in it.
    </p>
    <p v-else>
      There is no good backup. Any scenario files that you have exported can be opened again.
    </p>
    <template #footer>
      <UiButton
        v-if="backup"
        variant="primary"
        :disabled="backups.isBusy"
        @click="backups.restore(backup)"
      >
        Restore that backup
      </UiButton>
      <UiButton :disabled="backups.isBusy" @click="backups.startAfresh"
        >Start with no scenarios</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.where {
  overflow-wrap: anywhere;
}
</style>
