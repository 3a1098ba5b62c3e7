<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue';
import { useCommand } from '../state/window/use-command.ts';
import AboutDialog from './AboutDialog.vue';
import ShortcutsDialog from './ShortcutsDialog.vue';

const GuideDialog = defineAsyncComponent(() => import('./GuideDialog.vue'));

const showsGuide = ref(false);
useCommand('help.guide', () => (showsGuide.value = true));
</script>

<template>
  <GuideDialog v-if="showsGuide" @close="showsGuide = false" />
  <ShortcutsDialog />
  <AboutDialog />
</template>
