<script setup lang="ts">
import { computed } from 'vue';
import { withRules } from '../../src-core/edit/shop-rules.ts';
import { goalLabel } from '../../src-core/format/rule-words.ts';
import { hasMoney } from '../../src-core/model/money.ts';
import { GOALS } from '../../src-core/model/scenario.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';

const scenarios = useScenarioStore();

const inMoney = computed(() => hasMoney(scenarios.input));
const goal = computed({
  get: () => scenarios.input.goal ?? 'cost',
  set: (chosen) => scenarios.edit('Goal', withRules(scenarios.input, { goal: chosen })),
});
</script>

<template>
  <select v-model="goal" aria-label="Goal" title="What Optimise aims for">
    <option v-for="each in GOALS" :key="each" :value="each">{{ goalLabel(each, inMoney) }}</option>
  </select>
</template>

<style scoped>
select {
  flex: none;
}
</style>
