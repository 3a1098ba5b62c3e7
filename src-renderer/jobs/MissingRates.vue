<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import { productsWithoutRate } from '../../src-core/model/products.ts';
import ProductTable from '../parts/inputs/ProductTable.vue';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';

const MOST_AT_A_TIME = 100;

const scenarios = useScenarioStore();
const preferences = usePreferences();
const open = ref(false);
/** As the dialog opened, so that a row stays where it is once it is filled in. */
const listed = shallowRef<string[]>([]);

const lacking = computed(() => productsWithoutRate(scenarios.input));

function begin(): void {
  listed.value = lacking.value.slice(0, MOST_AT_A_TIME);
  open.value = true;
}
</script>

<template>
  <UiBanner v-if="lacking.length > 0" tone="warning" flush>
    No rate is known for {{ countOf(lacking.length, 'product', preferences.locale) }}, so some jobs
    have no duration.
    <template #actions><UiButton @click="begin">Fill in the rates…</UiButton></template>
  </UiBanner>
  <UiDialog
    v-model:open="open"
    title="Products with no rate"
    description="A job takes its quantity divided by the rate. The rates are kept with the scenario, under Setup."
    :width="560"
  >
    <ProductTable :names="listed" :lacking="lacking" />
    <template #footer><UiButton variant="primary" @click="open = false">Done</UiButton></template>
  </UiDialog>
</template>
