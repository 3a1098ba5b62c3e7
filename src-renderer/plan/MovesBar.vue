<script setup lang="ts">
import { Lock, Play, Save, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import type { Formatter } from '../../src-core/format/formatter.ts';
import { difference } from '../../src-core/base/tidy.ts';
import { runningOrder } from '../../src-core/model/order.ts';
import type { Plan } from '../../src-core/plans/what-if/plan.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { usePlanEdits } from '../state/plan/use-plan-edits.ts';
import { costChangeWords } from '../state/plan/move-words.ts';
import { useSteeringStore } from '../state/plan/steering-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';

const { plan, runCost, format } = defineProps<{ plan: Plan; runCost: number; format: Formatter }>();

const runs = useRunStore();
const steering = useSteeringStore();
const edits = usePlanEdits();

const moves = computed(() => countOf(steering.moveCount, 'move', format.locale));
const change = computed(() => difference(plan.schedule.cost.total, runCost));
</script>

<template>
  <UiBanner flush data-testid="moves">
    <strong>{{ moves }}, not kept yet.</strong> Your order {{ costChangeWords(change, format) }}.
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
