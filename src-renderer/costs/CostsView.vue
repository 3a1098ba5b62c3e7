<script setup lang="ts">
import { ChartPie } from '@lucide/vue';
import ShownRun from '../parts/run/ShownRun.vue';
import CostCards from './CostCards.vue';
</script>

<template>
  <ShownRun
    v-slot="{ run, instance }"
    :icon="ChartPie"
    empty-title="No costs to show yet"
    empty-text="Once there is a plan, this shows what is late, what that costs, and when the machine is overloaded."
  >
    <CostCards :input="run.input" :instance="instance" :schedule="run.solution.schedule" />
  </ShownRun>
</template>
