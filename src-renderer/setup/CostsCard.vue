<script setup lang="ts">
import { computed } from 'vue';
import { convertForm } from '../../src-core/check/convert-form.ts';
import UiCard from '../ui/UiCard.vue';
import UiField from '../ui/UiField.vue';
import UiSegmented from '../ui/UiSegmented.vue';
import NumberInput from '../parts/inputs/NumberInput.vue';
import { useSetup } from './use-setup.ts';

const FORMS = [
  { value: 'cost', label: 'Cost form' },
  { value: 'resource', label: 'Resource form' },
] as const;
const WEIGHTS = [
  { name: 'resource', label: 'Resource price (A)', hint: 'For one unit.' },
  { name: 'tardiness', label: 'Late factor (B)', hint: 'Times each late cost.' },
  { name: 'earliness', label: 'Early factor (B′)', hint: 'Times each early cost.' },
] as const;

const { input, change } = useSetup();
const names = new Intl.DisplayNames('en', { type: 'currency' });

const currency = computed({
  get: () => input.value.currency,
  set: (code) => change('Currency', { currency: code }),
});
const form = computed({
  get: () => input.value.form,
  set: (chosen) =>
    chosen !== form.value &&
    change(`Convert to the ${chosen} form`, convertForm(input.value, chosen)),
});
const codes = Intl.supportedValuesOf('currency');
</script>

<template>
  <UiCard title="Costs">
    <template #actions><UiSegmented v-model="form" label="Input form" :options="FORMS" /></template>
    <UiField label="Currency" hint="It labels the amounts, and does not convert them.">
      <select v-model="currency">
        <option value="">None</option>
        <option v-if="currency && !codes.includes(currency)">{{ currency }}</option>
        <option v-for="code in codes" :key="code" :value="code">
          {{ code }} – {{ names.of(code) }}
        </option>
      </select>
    </UiField>
    <p v-if="form === 'cost'" class="muted">
      Each job has a normal and a shortest duration, and a price for the time saved. In the resource
      form it has a range of energy, fuel or money instead. Switching converts the jobs.
    </p>
    <div v-else class="fields">
      <UiField v-for="{ name, label, hint } in WEIGHTS" :key="name" :label="label" :hint="hint">
        <NumberInput
          :value="input.weights[name]"
          @enter="change(label, { weights: { ...input.weights, [name]: $event ?? 1 } })"
        />
      </UiField>
    </div>
  </UiCard>
</template>
