<script setup lang="ts">
import { onMounted } from 'vue';
import { useBackupStore } from './backup-store.ts';
import BackupsDialog from './BackupsDialog.vue';
import ConnectionBanner from './ConnectionBanner.vue';
import DamageDialog from './DamageDialog.vue';

const backups = useBackupStore();

onMounted(backups.refresh);
</script>

<template>
  <ConnectionBanner />
  <BackupsDialog />
  <DamageDialog
    v-if="backups.status?.state === 'damaged'"
    :folder="backups.status.folder"
    :set-aside-as="backups.status.setAsideAs"
    :backup="backups.status.newestGoodBackup"
  />
</template>
