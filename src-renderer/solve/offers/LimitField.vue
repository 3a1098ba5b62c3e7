<script setup lang="ts">
import { ref } from 'vue';
import type { z } from 'zod';
import NumberInput from '../../parts/inputs/NumberInput.vue';
import UiField from '../../ui/UiField.vue';

const { schema } = defineProps<{
  label: string;
  hint: string;
  schema: z.ZodType<number>;
  /** Shown where the schema refuses what was entered. */
  rule: string;
}>();
const limit = defineModel<number>({ required: true });
const isRefused = ref(false);

function enter(value: number | null): void {
  const { data } = schema.safeParse(value ?? 0);
  isRefused.value = data === undefined;
  if (data !== undefined) limit.value = data;
}
</script>

<template>
  <UiField :label="label" :hint="hint" :error="isRefused ? rule : undefined">
    <NumberInput class="limit" :value="limit" @enter="enter" />
  </UiField>
</template>

<style scoped>
.limit {
  width: 90px;
}
</style>
