<script setup lang="ts">
import UiField from '../ui/UiField.vue';

const { label = 'The machine is set up for' } = defineProps<{
  families: readonly string[];
  label?: string;
}>();
const family = defineModel<string>({ required: true });
</script>

<template>
  <UiField :label="label">
    <select v-model="family">
      <option value="">Any family: no first changeover</option>
      <option v-for="name in families" :key="name" :value="name">{{ name }}</option>
    </select>
  </UiField>
</template>
