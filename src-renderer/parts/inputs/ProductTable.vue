<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { withoutProduct, withProducts } from '../../../src-core/model/job-tables.ts';
import { productLookup } from '../../../src-core/model/products.ts';
import type { Product } from '../../../src-core/model/scenario.ts';
import { useScenarioStore } from '../../state/scenario/scenario-store.ts';
import UiButton from '../../ui/UiButton.vue';
import NumberInput from './NumberInput.vue';
import TextInput from './TextInput.vue';

defineProps<{
  names: readonly string[];
  /** Those among them that a job is waiting on. */
  lacking: readonly string[];
  canRemove?: boolean;
}>();
const scenarios = useScenarioStore();

const productOf = computed(() => productLookup(scenarios.input));
const unit = computed(() => scenarios.input.calendar?.unit.slice(0, -1) ?? 'unit of time');

function update(what: string, product: Product): void {
  scenarios.edit(`${what} of “${product.name}”`, withProducts(scenarios.input, [product]));
}

function remove(name: string): void {
  scenarios.edit(`Remove the product “${name}”`, withoutProduct(scenarios.input, name));
}
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th>Product</th>
        <th class="number">Quantity per {{ unit }}</th>
        <th>Family</th>
        <th v-if="canRemove"><span class="visually-hidden">Remove</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="name in names" :key="name">
        <td class="name">{{ name }}</td>
        <td class="field">
          <NumberInput
            :aria-label="`Rate of ${name}`"
            :aria-invalid="lacking.includes(name)"
            :placeholder="lacking.includes(name) ? 'Needed' : ''"
            :value="productOf(name)?.rate ?? null"
            @enter="update('Rate', { name, rate: $event ?? undefined })"
          />
        </td>
        <td class="field">
          <TextInput
            :aria-label="`Family of ${name}`"
            :text="productOf(name)?.family ?? ''"
            @enter="update('Family', { name, family: $event || undefined })"
          />
        </td>
        <td v-if="canRemove" class="remove">
          <UiButton
            variant="ghost"
            :icon="Trash2"
            :label="`Remove ${name}`"
            :disabled="!productOf(name)"
            @click="remove(name)"
          />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table :is(th, td) {
  padding-inline: 0 var(--space-2);
}

.table td {
  padding-block: 3px;
  border: 0;
}

.name {
  overflow-wrap: anywhere;
}

.field {
  width: 140px;
}

input {
  width: 100%;
}

.table .remove {
  width: var(--control-height);
  padding-right: 0;
}
</style>
