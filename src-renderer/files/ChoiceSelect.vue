<script setup lang="ts" generic="Value extends string">
import UiField from '../ui/UiField.vue';

defineProps<{
  label: string;
  options: readonly (readonly [Value, string])[];
  /** Null shows the placeholder. */
  value: Value | null;
  placeholder?: string;
  /** The planner has to choose. */
  isAsked?: boolean;
  disabled?: boolean;
}>();
const emit = defineEmits<{ choose: [value: Value] }>();
</script>

<template>
  <UiField :label="label">
    <select
      :value="value ?? ''"
      :aria-invalid="isAsked"
      :disabled="disabled"
      @change="emit('choose', ($event.target as HTMLSelectElement).value as Value)"
    >
      <option v-if="value === null" value="" disabled>
        {{ isAsked ? 'Choose…' : placeholder }}
      </option>
      <option v-for="[option, text] in options" :key="option" :value="option">{{ text }}</option>
    </select>
  </UiField>
</template>
