<script setup lang="ts">
import { computed } from 'vue';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { JobDetails } from '../../../src-core/format/job-details.ts';
import { punctualityWords } from '../../../src-core/format/job-words.ts';
import type { Instance, Job } from '../../../src-core/model/instance.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import '../charts/tooltip.css';
import { jobFacts } from './job-facts.ts';

const GAP = 14;

const { x, y } = defineProps<{
  x: number;
  y: number;
  instance: Instance;
  job: Job;
  planned: ScheduledJob;
  format: Formatter;
  details: JobDetails;
}>();

/** Opens towards the middle of the window, so that it is never cut off. */
const style = computed(() => ({
  ...(x < innerWidth / 2 ? { left: `${x + GAP}px` } : { right: `${innerWidth - x + GAP}px` }),
  ...(y < innerHeight / 2 ? { top: `${y + GAP}px` } : { bottom: `${innerHeight - y + GAP}px` }),
}));
</script>

<template>
  <div class="tip popover chart-tooltip" role="tooltip" :style="style">
    <strong>{{ job.id }}: {{ punctualityWords({ ...planned, job }, format) }}</strong>
    <dl>
      <template
        v-for="([name, value], row) in jobFacts(instance, job, planned, format, details)"
        :key="row"
      >
        <dt>{{ name }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
  </div>
</template>

<style scoped>
.tip {
  position: fixed;
  padding: var(--space-2) var(--space-3);
  pointer-events: none;
  animation: wait 0s 350ms backwards;
}

@keyframes wait {
  from {
    visibility: hidden;
  }
}
</style>
