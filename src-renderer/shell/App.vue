<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import RecoveryHost from '../recovery/RecoveryHost.vue';
import AppWindow from './AppWindow.vue';
import MenuBar from './MenuBar.vue';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useErrorExpiry } from './use-error-expiry.ts';
import { useHostWindow } from './use-host-window.ts';
import { useShortcuts } from './use-shortcuts.ts';
import { useStartUp } from './use-start-up.ts';
import UiButton from '../ui/UiButton.vue';
import UiEmptyState from '../ui/UiEmptyState.vue';
import UiToasts from '../ui/UiToasts.vue';
import { useTheme } from '../state/window/theme-store.ts';

const preferences = usePreferences();
const { isReady, failure, retry } = useStartUp();

useTheme();
useShortcuts();
useHostWindow();
useErrorExpiry();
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
