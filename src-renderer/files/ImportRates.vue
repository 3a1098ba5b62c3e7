<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import type { Product } from '../../src-core/model/scenario.ts';
import type { ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import NumberInput from '../parts/inputs/NumberInput.vue';
import { useToasts } from '../ui/toast-store.ts';
import UiButton from '../ui/UiButton.vue';
import UiField from '../ui/UiField.vue';
import { useImportStore } from './import-store.ts';

const MOST_SHOWN = 200;

const { plan, typed } = defineProps<{ plan: ImportPlan; typed: Product[] }>();
const imports = useImportStore();
const toasts = useToasts();
const picker = useTemplateRef('picker');

/** In the file's order, so that a product keeps its place as it is filled in. */
const names = computed(() => {
  const listed = new Set([...plan.unrated, ...typed.map(({ name }) => name)]);
  const inFile = new Set(plan.rows.map(({ values }) => String(values.product)));
  return [...inFile].filter((name) => listed.has(name)).slice(0, MOST_SHOWN);
});
const rateOf = (name: string): number | null =>
  typed.find((product) => product.name === name)?.rate ?? null;

function enter(name: string, rate: number | null): void {
  const others = typed.filter((product) => product.name !== name);
  imports.change({ rates: rate !== null && rate > 0 ? [...others, { name, rate }] : others });
}

async function readPicked(): Promise<void> {
  const file = picker.value?.files?.[0];
  if (!picker.value || !file) return;
  picker.value.value = '';
  await imports.addRates(file).catch(toasts.error);
}
</script>

<template>
  <section v-if="names.length > 0" aria-label="Rates">
    <div class="row">
      <h3>Rates, per {{ plan.scale.unit.slice(0, -1) }}</h3>
      <span class="muted small spacer"
        >They stay with the scenario, for next week’s quantities.</span
      >
      <UiButton variant="ghost" :icon="FolderOpen" @click="picker?.click()">From a file…</UiButton>
      <input ref="picker" type="file" hidden data-testid="rates-file" @change="readPicked" />
    </div>
    <div class="rates">
      <UiField v-for="name in names" :key="name" :label="name">
        <NumberInput
          :value="rateOf(name)"
          :aria-invalid="rateOf(name) === null"
          @enter="enter(name, $event)"
        />
      </UiField>
    </div>
  </section>
</template>

<style scoped>
.rates {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
  gap: var(--space-1) var(--space-2);
  overflow: auto;
  max-height: 116px;
  overflow-wrap: anywhere;
}
</style>
