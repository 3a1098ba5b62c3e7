<script setup lang="ts">
import { computed } from 'vue';
import type { Difference } from '../../../src-core/plans/compare/difference.ts';
import { usePreferences } from '../../state/window/preferences-store.ts';
import UiCard from '../../ui/UiCard.vue';
import UiLongTable from '../../ui/UiLongTable.vue';

const { differences } = defineProps<{ differences: readonly Difference[] }>();

const preferences = usePreferences();
const description = computed(() => {
  const { length } = differences;
  if (length === 0) return 'None: both plans were made from the same jobs and set-up.';
  return length === 1
    ? 'One difference.'
    : `${length.toLocaleString(preferences.locale)} differences.`;
});
</script>

<template>
  <UiCard class="inputs" title="Inputs that differ" :description="description">
    <UiLongTable
      v-if="differences.length > 0"
      label="Differences"
      :items="differences"
      :row-height="44"
    >
      <template #head>
        <th>What</th>
        <th>A</th>
        <th>B</th>
      </template>
      <template #row="{ item }">
        <td :title="`${item.subject}: ${item.property}`">
          <p class="truncate">{{ item.subject }}</p>
          <p class="muted small truncate">{{ item.property }}</p>
        </td>
        <td v-for="(value, side) in [item.before, item.after]" :key="side" :title="value">
          <p class="value">{{ value }}</p>
        </td>
      </template>
    </UiLongTable>
  </UiCard>
</template>

<style scoped>
.inputs {
  contain: size;
}

.value {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  white-space: normal;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
