<script setup lang="ts">
import { FolderOpen, Plus } from '@lucide/vue';
import { computed, ref, useId } from 'vue';
import { LIMITS } from '../../src-core/base/limits.ts';
import { nameKey } from '../../src-core/model/by-name.ts';
import { withProducts } from '../../src-core/model/job-tables.ts';
import { productLookup, productsWithoutRate } from '../../src-core/model/products.ts';
import ProductTable from '../parts/inputs/ProductTable.vue';
import { useCommandStore } from '../state/window/command-store.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import { useSetup } from './use-setup.ts';

const MOST_SHOWN = 25;

const { input, change } = useSetup();
const commands = useCommandStore();
const suggestionsId = useId();
const typed = ref('');

const lacking = computed(() => productsWithoutRate(input.value));
/** Those that lacked a rate come first, and stay there as they are filled in. */
const first = lacking.value;
const names = computed(() => {
  const all = [...lacking.value, ...(input.value.products ?? []).map(({ name }) => name)];
  const byKey = new Map(all.map((name) => [nameKey(name), name]));
  return [...new Set([...first.map(nameKey), ...byKey.keys()])].flatMap(
    (key) => byKey.get(key) ?? [],
  );
});
const found = computed(() =>
  names.value.filter((name) => nameKey(name).includes(nameKey(typed.value))),
);
const isNew = (name: string): boolean => name.trim() !== '' && !productOf.value(name);
const productOf = computed(() => productLookup(input.value));
const suggestions = computed(() =>
  [...new Set(input.value.jobs.map(({ product = '' }) => product))].filter(isNew).slice(0, 200),
);

function add(): void {
  if (!isNew(typed.value)) return;
  change('Add a product', withProducts(input.value, [{ name: typed.value.trim() }]));
  if (names.value.length <= MOST_SHOWN) typed.value = '';
}
</script>

<template>
  <UiCard
    title="Products"
    description="A job with no duration takes its quantity divided by its product’s rate. One with no family takes its product’s."
  >
    <template #actions>
      <UiButton :icon="FolderOpen" @click="commands.run('file.rates')">Import rates…</UiButton>
    </template>
    <form class="row" @submit.prevent="add">
      <input
        v-model="typed"
        class="spacer"
        aria-label="Find or add a product"
        placeholder="Find or add a product"
        :list="suggestionsId"
        :maxlength="LIMITS.textLength"
      />
      <datalist :id="suggestionsId">
        <option v-for="name in suggestions" :key="name" :value="name" />
      </datalist>
      <UiButton type="submit" :icon="Plus" :disabled="!isNew(typed)">Add product</UiButton>
    </form>
    <ProductTable
      v-if="found.length > 0"
      :names="found.slice(0, MOST_SHOWN)"
      :lacking="lacking"
      can-remove
    />
    <p v-if="found.length > MOST_SHOWN" class="muted small">
      And {{ found.length - MOST_SHOWN }} more. Type a part of a name to find one.
    </p>
  </UiCard>
</template>
