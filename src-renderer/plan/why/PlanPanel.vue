<script setup lang="ts">
import { hasChangeovers } from '../../../src-core/model/scenario.ts';
import { tallyOf } from '../../../src-core/plans/analysis/plan-figures.ts';
import { CalendarPlus } from '@lucide/vue';
import { computed } from 'vue';
import { excessOverBound } from '../../../src-core/solver/index.ts';
import { countOf } from '../../../src-core/format/count-of.ts';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import { gapWords, type Proof } from '../../../src-core/format/gap-words.ts';
import type { TracePoint } from '../../../src-core/model/run.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import { useRunStore } from '../../state/runs/run-store.ts';
import { useThrottled } from '../../ui/use-throttled.ts';
import { useWhatIfStore } from '../../state/plan/what-if-store.ts';
import UiButton from '../../ui/UiButton.vue';
import ProgressChart from './ProgressChart.vue';
import PublishButton from './PublishButton.vue';

const LEAST_REST_MS = 200;
const OUTCOME_NOTES = {
  finished: '',
  stopped: 'The search was stopped early.',
  interrupted: 'The search was interrupted. This is the best plan it had found.',
};

const { plan, proof, byHand, format } = defineProps<{
  plan: Plan;
  proof: Proof;
  byHand: Schedule | null;
  format: Formatter;
}>();

const runs = useRunStore();
const whatIf = useWhatIfStore();

const trace = useThrottled(
  (): readonly TracePoint[] | undefined => runs.live?.trace ?? runs.shown?.trace,
  (points) => points,
  LEAST_REST_MS,
);
/** The paper's own measure, for those who compare with it. */
const excess = computed(() => {
  const isPapers = runs.shown?.settings?.method === 'paper' && proof.lowerBound > 0;
  return isPapers ? excessOverBound(proof.total, proof.lowerBound) : null;
});
/** Under the goal on time the cost may rise as the plan improves, so its course says little. */
const showsProgress = computed(() => proof.hasMoney && proof.fewestLate === undefined);
const handWords = computed(() => {
  if (!byHand) return '';
  const { lateJobs, timeLate, changeovers, changeoverTime } = tallyOf(byHand);
  const late = `${countOf(lateJobs, 'job', format.locale)} late`;
  const facts = [
    lateJobs > 0 ? `${late}, by ${format.duration(timeLate)} in all` : 'no job late',
    ...(changeovers > 0
      ? [
          `${countOf(changeovers, 'changeover', format.locale)} (${format.duration(changeoverTime)})`,
        ]
      : []),
  ].join(', and ');
  const rule = hasChangeovers(plan.input) ? ', with each day’s families together' : '';
  const outcome = proof.hasMoney ? `cost ${format.money(byHand.cost.total)}, with` : 'have';
  return `By hand (due dates first${rule}, at normal speed) it would ${outcome} ${facts}.`;
});
</script>

<template>
  <section class="stack" aria-label="About this plan">
    <h2>{{ runs.solving ? 'Searching for a better plan' : 'How good is this plan?' }}</h2>
    <ProgressChart
      v-if="showsProgress && trace && trace.length > 1"
      :trace="trace"
      :format="format"
    />
    <p data-testid="gap-words">
      {{ gapWords(proof, format) }}
      {{ runs.solving || !runs.shown ? '' : OUTCOME_NOTES[runs.shown.outcome] }}
    </p>
    <p v-if="runs.solving" class="muted">Stop whenever you like: the best plan so far is kept.</p>
    <template v-else>
      <p v-if="excess !== null" class="muted small">
        In the 1994 paper’s terms, x = (cost − bound) / bound = {{ format.number(excess) }}.
      </p>
      <p v-if="byHand" data-testid="by-hand">{{ handWords }}</p>
      <PublishButton />
      <div>
        <UiButton :icon="CalendarPlus" :disabled="!whatIf.canAsk" @click="whatIf.isFormOpen = true">
          Promise a new order…
        </UiButton>
      </div>
      <p class="muted small">
        Select a job to see why it is where it is. To move it, drag it, or press Space and then the
        arrow keys.
      </p>
    </template>
  </section>
</template>
