<script setup lang="ts">
import { FileText } from '@lucide/vue';
import ShownRun from '../parts/run/ShownRun.vue';
import ReportWorkspace from './ReportWorkspace.vue';
</script>

<template>
  <ShownRun
    v-slot="{ run }"
    :icon="FileText"
    empty-title="Nothing to print yet"
    empty-text="A plan prints as a summary for the manager, a Gantt chart and a list for the operator."
  >
    <ReportWorkspace :run="run" />
  </ShownRun>
</template>
