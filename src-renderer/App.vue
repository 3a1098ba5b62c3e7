<script setup lang="ts">
import { usePreferences } from './shell/preferences-store.ts';
import { useScenarioStore } from './scenarios/scenario-store.ts';
import UiToasts from './ui/UiToasts.vue';
import { useTheme } from './ui/use-theme.ts';

useTheme();
const scenarios = useScenarioStore();
void usePreferences().load().then(scenarios.load);
</script>

<template>
  <main>
    <h1>{{ scenarios.current?.name ?? 'Dueline' }}</h1>
  </main>
  <UiToasts />
</template>
