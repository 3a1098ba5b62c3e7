<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Plan } from '../../src-core/plans/what-if/plan.ts';
import { useSteeringStore } from '../state/plan/steering-store.ts';
import { useCommand } from '../state/window/use-command.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import ReplanForm from './ReplanForm.vue';

const runs = useRunStore();
const steering = useSteeringStore();
const opened = shallowRef<{ plan: Plan; isBreakdown: boolean } | null>(null);

function open(isBreakdown: boolean): void {
  opened.value = steering.plan && { plan: steering.plan, isBreakdown };
}

const canReplan = (): boolean => runs.shown !== null && !runs.solving;
useCommand('plan.replan', () => open(false), canReplan);
useCommand('plan.breakdown', () => open(true), canReplan);
</script>

<template>
  <ReplanForm v-if="opened" v-bind="opened" @close="opened = null" />
</template>
