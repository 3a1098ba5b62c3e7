<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import RecoveryHost from './recovery/RecoveryHost.vue';
import AppWindow from './shell/AppWindow.vue';
import MenuBar from './shell/MenuBar.vue';
import { usePreferences } from './shell/preferences-store.ts';
import { useShortcuts } from './shell/use-shortcuts.ts';
import { useStartUp } from './shell/use-start-up.ts';
import UiButton from './ui/UiButton.vue';
import UiEmptyState from './ui/UiEmptyState.vue';
import UiToasts from './ui/UiToasts.vue';
import { useTheme } from './ui/use-theme.ts';

const preferences = usePreferences();
const { isReady, failure, retry } = useStartUp();

useTheme();
useShortcuts();
</script>

<template>
  <MenuBar v-if="preferences.session?.host === 'browser'" />
  <RecoveryHost />
  <AppWindow v-if="isReady" />
  <UiEmptyState
    v-else-if="failure"
    :icon="CircleAlert"
    title="Your scenarios could not be opened"
    :text="failure"
  >
    <UiButton variant="primary" @click="retry">Try again</UiButton>
  </UiEmptyState>
  <UiEmptyState v-else title="Opening your scenarios…" busy />
  <UiToasts />
</template>

<style>
#app {
  display: flex;
  flex-direction: column;
}
</style>
