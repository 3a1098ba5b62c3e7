<script setup lang="ts">
import { computed, ref } from 'vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useCommand } from '../state/window/use-command.ts';

// prettier-ignore
const LOCALES = [
  'en-GB', 'en-US', 'en-IN', 'cs-CZ', 'da-DK', 'de-DE', 'de-CH', 'es-ES', 'es-MX', 'fr-FR', 'it-IT',
  'ja-JP', 'nl-NL', 'pl-PL', 'pt-BR', 'sv-SE', 'tr-TR', 'zh-CN',
];

const preferences = usePreferences();
const open = ref(false);
const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
const example = computed(() => {
  const { locale } = preferences;
  return `For example ${(12345.6).toLocaleString(locale)} and ${new Date().toLocaleDateString(locale)}`;
});

useCommand('view.preferences', () => (open.value = true));
</script>

<template>
  <UiDialog v-model:open="open" title="Preferences" :width="400" @submit="open = false">
    <UiField label="Theme">
      <select v-model="preferences.theme">
        <option value="system">Follow the system</option>
        <option value="light">Light</option>
        <option value="dark">Dark</option>
      </select>
    </UiField>
    <UiField label="Numbers and dates" :hint="example">
      <select v-model="preferences.chosenLocale">
        <option value="">Follow the system</option>
        <option v-for="locale in LOCALES" :key="locale" :value="locale">
          {{ names.of(locale) }}
        </option>
      </select>
    </UiField>
    <template #footer><UiButton type="submit" variant="primary">Done</UiButton></template>
  </UiDialog>
</template>
