<script setup lang="ts">
import { computed } from 'vue';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import NoPlan from './NoPlan.vue';
import PlanBoard from './PlanBoard.vue';
import { useSteeringStore } from '../state/plan/steering-store.ts';
import { useLivePlan } from './use-live-plan.ts';
import { useWhatIfStore } from '../state/plan/what-if-store.ts';

const scenarios = useScenarioStore();
const steering = useSteeringStore();
const whatIf = useWhatIfStore();
const livePlan = useLivePlan();

const plan = computed(() => livePlan.value ?? whatIf.proposal ?? steering.plan);
</script>

<template>
  <PlanBoard v-if="plan" :key="scenarios.current?.id" :plan="plan" />
  <NoPlan v-else />
</template>
