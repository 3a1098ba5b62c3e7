<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { ImportChoices } from '../../src-core/tables/import/terms/choices.ts';
import type { ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import { ALL_TARGETS, type Target } from '../../src-core/tables/import/terms/targets.ts';
import UiButton from '../ui/UiButton.vue';
import ImportField from './ImportField.vue';

const ALWAYS: readonly Target[] = ['id', 'release', 'due', 'tardinessCost', 'earlinessCost'];

const { plan, choices } = defineProps<{ plan: ImportPlan; choices: ImportChoices }>();
const showsAll = ref(false);

const shown = computed(() => {
  const wanted = new Set([
    ...ALWAYS,
    plan.form === 'cost' ? 'maxDuration' : 'baseDuration',
    ...plan.mapping.keys(),
    ...Object.keys({ ...choices.columns, ...choices.fill }),
    ...[...plan.problems, ...plan.badCells].map(({ target }) => target),
  ]);
  const lacksDuration = plan.form === 'cost' && !plan.mapping.has('maxDuration');
  if (lacksDuration)
    wanted
      .add('product')
      .add('quantity')
      .add(plan.mapping.has('cycleTime') ? 'cycleTime' : 'rate');
  if (plan.mapping.has('leadTime') || plan.problems.some(({ target }) => target === 'due'))
    wanted.add('orderDate').add('leadTime');
  return ALL_TARGETS.filter((target) => showsAll.value || wanted.has(target));
});
</script>

<template>
  <section aria-label="Columns">
    <div class="row">
      <h3 class="spacer">Columns</h3>
      <UiButton
        variant="ghost"
        :icon="showsAll ? ChevronUp : ChevronDown"
        @click="showsAll = !showsAll"
        >{{ showsAll ? 'Fewer fields' : 'More fields' }}</UiButton
      >
    </div>
    <ImportField
      v-for="target in shown"
      :key="target"
      :target="target"
      :plan="plan"
      :choices="choices"
    />
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 6px;
}
</style>
