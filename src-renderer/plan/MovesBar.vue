<script setup lang="ts">
import { Lock, Play, Save, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import type { Formatter } from '../../src-core/format/formatter.ts';
import type { Schedule } from '../../src-core/model/schedule.ts';
import { effectOf } from '../../src-core/plans/explain/effect.ts';
import { runningOrder } from '../../src-core/model/order.ts';
import type { Plan } from '../../src-core/plans/what-if/plan.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { usePlanEdits } from '../state/plan/use-plan-edits.ts';
import { changeWords } from '../state/plan/move-words.ts';
import { useSteeringStore } from '../state/plan/steering-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';

const { plan, before, format } = defineProps<{ plan: Plan; before: Schedule; format: Formatter }>();

const runs = useRunStore();
const steering = useSteeringStore();
const edits = usePlanEdits();

const moves = computed(() => countOf(steering.moveCount, 'move', format.locale));
const change = computed(() => effectOf([before], [plan.schedule]));
</script>

<template>
  <UiBanner flush data-testid="moves">
    <strong>{{ moves }}, not kept yet.</strong> Your order
    {{ changeWords(plan.input, change, format) }}.
    <template #actions>
      <UiButton variant="ghost" :icon="Undo2" @click="steering.undo">Undo move</UiButton>
      <UiButton variant="ghost" @click="steering.discard">Discard</UiButton>
      <UiButton :icon="Play" @click="runs.optimise(runningOrder(plan.instance, plan.schedule))">
        Optimise further
      </UiButton>
      <UiButton :icon="Lock" @click="edits.lock(plan, steering.movedKeys)">
        Lock moved jobs
      </UiButton>
      <UiButton
        variant="primary"
        :icon="Save"
        @click="runs.keep(runningOrder(plan.instance, plan.schedule), `${moves} by hand`)"
      >
        Keep as a run
      </UiButton>
    </template>
  </UiBanner>
</template>

<style scoped>
/* Leaves the text room, as each line of it is taken from the chart. */
@media (width < 1000px) {
  .button :deep(svg) {
    display: none;
  }
}
</style>
