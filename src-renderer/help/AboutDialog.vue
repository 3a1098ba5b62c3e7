<script setup lang="ts">
import { ref } from 'vue';
import UiDialog from '../ui/UiDialog.vue';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useCommand } from '../state/window/use-command.ts';

const preferences = usePreferences();
const open = ref(false);
useCommand('help.about', () => (open.value = true));
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="About Dueline"
    :description="`Version ${preferences.session?.version}, MIT licence`"
  >
    <p>Least-cost schedules for a bottleneck. Your data never leaves this computer.</p>
    <p class="muted">
      The model is that of A. Janiak, W. Grygo and K. Chudzik,
      <cite
        >Single machine scheduling with penalties for earliness and tardiness and amount of
        resources</cite
      >, Politechnika Wrocławska, 1994.
    </p>
  </UiDialog>
</template>
