<script setup lang="ts">
import { hasMoney } from '../../../src-core/model/money.ts';
import { AlarmClockCheck, Lock, LockOpen, X } from '@lucide/vue';
import { computed } from 'vue';
import type { JobDetails } from '../../../src-core/format/job-details.ts';
import { explainJob } from '../../../src-core/plans/explain/explain-job.ts';
import { explanationWords } from '../../../src-core/plans/explain/explanation-words.ts';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import { punctualityWords } from '../../../src-core/format/job-words.ts';
import type { Job } from '../../../src-core/model/instance.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import { useSelectionStore } from '../../state/window/selection-store.ts';
import UiBadge from '../../ui/UiBadge.vue';
import UiButton from '../../ui/UiButton.vue';
import { jobFacts, punctualityOf } from '../../parts/gantt/job-facts.ts';
import { useSteeringStore } from '../../state/plan/steering-store.ts';
import { usePlanEdits } from '../../state/plan/use-plan-edits.ts';
import { useThrottled } from '../../ui/use-throttled.ts';
import { useWhatIfStore } from '../../state/plan/what-if-store.ts';
import MoveButtons from './MoveButtons.vue';

const TONES = { late: 'danger', early: 'info', onTime: 'success' } as const;

const { plan, job, position, format } = defineProps<{
  plan: Plan;
  job: Job;
  position: number;
  format: Formatter;
  details: JobDetails;
}>();
const emit = defineEmits<{ moved: [] }>();

const selection = useSelectionStore();
const steering = useSteeringStore();
const whatIf = useWhatIfStore();
const edits = usePlanEdits();

const planned = computed(() => plan.schedule.jobs[position]);
const inMoney = computed(() => hasMoney(plan.input));
// While a job is held, the window's time goes to pricing the move.
const explanation = useThrottled(
  () => (steering.held ? null : planned.value),
  (settled) =>
    settled &&
    steering.shop &&
    explainJob(steering.shop, plan.schedule, settled.key, inMoney.value),
  0,
);
const words = computed(() => explanation.value && explanationWords(explanation.value, format));
const isStale = computed(() => explanation.value?.planned.key !== job.key);
</script>

<template>
  <section v-show="!steering.held" class="stack" aria-label="Selected job">
    <div class="row">
      <h2 class="spacer">{{ job.id }}</h2>
      <UiButton variant="ghost" :icon="X" label="Deselect" @click="selection.jobKey = null" />
    </div>

    <div class="row actions">
      <MoveButtons :job-key="job.key" :disabled="!whatIf.canAsk" @moved="emit('moved')" />
      <UiButton
        :icon="job.lock ? LockOpen : Lock"
        :disabled="!whatIf.canAsk"
        @click="job.lock ? edits.unlock(plan, job.key) : edits.lock(plan, new Set([job.key]))"
      >
        {{ job.lock ? 'Unlock' : 'Lock' }}
      </UiButton>
      <UiBadge class="ends" :class="punctualityOf(planned)" :tone="TONES[punctualityOf(planned)]">
        {{ punctualityWords({ ...planned, job }, format) }}
      </UiBadge>
      <UiButton
        v-if="planned.timeLate > 0"
        :icon="AlarmClockCheck"
        :disabled="!whatIf.canAsk"
        @click="whatIf.askOnTime(planned)"
      >
        {{ inMoney ? 'What would on time cost?' : 'What would on time take?' }}
      </UiButton>
    </div>

    <div v-if="words" class="stack" :style="{ visibility: isStale ? 'hidden' : undefined }">
      <div v-if="words.late">
        <h3>Why late</h3>
        <p>{{ words.late }}</p>
      </div>
      <div v-if="words.machine">
        <h3>Why this machine</h3>
        <p>{{ words.machine }}</p>
      </div>
      <div>
        <h3>Why here</h3>
        <p>{{ words.place }}</p>
      </div>
      <div v-if="words.speed">
        <h3>Why this speed</h3>
        <p>{{ words.speed }}</p>
      </div>
      <div>
        <h3>Other dates, in this order</h3>
        <p>{{ words.dueDate }} {{ words.release }} {{ words.latestEnd }}</p>
      </div>
    </div>

    <dl>
      <template
        v-for="([name, value], row) in jobFacts(plan.instance, job, planned, format, details)"
        :key="row"
      >
        <dt class="muted">{{ name }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
  </section>
  <p v-if="steering.held" class="muted">
    Every job is timed again for each place you try. Escape puts “{{ job.id }}” back.
  </p>
</template>

<style scoped>
.actions {
  flex-wrap: wrap;
}

.ends {
  margin-left: auto;
}

.ends.late {
  --tone: var(--late);
}

dl {
  display: grid;
  grid-template-columns: fit-content(50%) auto;
  gap: 2px var(--space-3);
  margin: 0;
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
  font-size: var(--text-sm);
}

dd {
  margin: 0;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
