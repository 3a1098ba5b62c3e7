<script setup lang="ts">
import { hasMoney } from '../../../src-core/model/money.ts';
import { effectWords } from '../../../src-core/plans/explain/effect.ts';
import { computed, onMounted, useTemplateRef } from 'vue';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import { edgeOfEnd } from '../../../src-core/calendar/working-time.ts';
import UiButton from '../../ui/UiButton.vue';
import UiSpinner from '../../ui/UiSpinner.vue';
import ShiftList from './ShiftList.vue';
import { useWhatIfStore, type Answer, type Question } from '../../state/plan/what-if-store.ts';

const OFFER_LABELS = {
  soonest: 'As soon as possible',
  wanted: 'By the date wanted',
  balanced: 'Weighed like any other job',
  'free-slot': 'In the first free slot',
};

const { question, format } = defineProps<{ question: Question; format: Formatter }>();

const whatIf = useWhatIfStore();
const heading = useTemplateRef('heading');
// The button that asked the question has gone, so the keyboard needs a place to go on from.
onMounted(() => heading.value?.focus());

const endOf = ({ promised }: Answer): string => format.time(promised.end, edgeOfEnd(promised));

const dateOf = ({ promisedFor }: Answer): string => format.time(promisedFor, 'end');
const inMoney = computed(() => !!whatIf.proposal && hasMoney(whatIf.proposal.input));

function priceOf({ extraCost, effect: { lateJobs } }: Answer): string {
  if (inMoney.value) return format.moneyChange(extraCost);
  return `${lateJobs < 0 ? '−' : '+'}${format.number(Math.abs(lateJobs))} late`;
}

const verdict = computed(() => {
  const answer = whatIf.proposal;
  if (!answer) return '';
  const { promised, effect, instance } = answer;
  const outcome = `The plan would ${effectWords(effect, inMoney.value, format)}`;
  const isBetter = ((instance.goal === 'on-time' && effect.lateJobs) || effect.cost) < 0;
  const price = isBetter
    ? `${outcome}, since the search also found a better order.`
    : `${outcome}.`;
  const where = promised.machine === undefined ? '' : ` on “${promised.machine}”`;
  if (question.kind === 'promise') {
    const soonest = question.answers?.[0];
    const isMissed =
      soonest && question.wantedBy !== null && soonest.promisedFor > question.wantedBy;
    return `${isMissed ? 'No plan was found that meets the date wanted. ' : ''}It can be promised for ${dateOf(answer)}${where && `, and runs${where}`}. ${price}`;
  }
  if (promised.timeLate === 0)
    return `It can be on time, ending at ${endOf(answer)}${where}. ${price}`;
  return `It cannot be on time, even ahead of every job that is free to give way. At best it ends at ${endOf(answer)}${where}, ${format.duration(promised.timeLate)} late. ${price}`;
});
</script>

<template>
  <section class="stack" aria-label="What if">
    <h2 ref="heading" tabindex="-1">
      {{ question.kind === 'promise' ? 'Promising' : 'Delivering' }} “{{ question.jobId }}”
      {{ question.kind === 'promise' ? '' : 'on time' }}
    </h2>
    <div
      v-if="question.kind === 'promise' && question.answers"
      role="radiogroup"
      aria-label="Dates"
    >
      <label v-for="(offer, index) in question.answers" :key="index" class="offer">
        <input v-model="whatIf.chosen" type="radio" name="offer" :value="index" />
        <strong>{{ dateOf(offer) }}</strong>
        <strong class="number">{{ priceOf(offer) }}</strong>
        <span class="muted small">{{ offer.kind && OFFER_LABELS[offer.kind] }}</span>
      </label>
    </div>
    <p role="status" :class="{ row: !question.answers }">
      <template v-if="question.answers">{{ verdict }}</template>
      <template v-else><UiSpinner /> Trying other orders…</template>
    </p>
    <div class="row">
      <UiButton v-if="whatIf.proposal" variant="primary" @click="whatIf.accept"> Accept </UiButton>
      <UiButton @click="whatIf.dismiss">{{ whatIf.proposal ? 'Discard' : 'Cancel' }}</UiButton>
    </div>
    <template v-if="whatIf.proposal">
      <p class="muted small">
        The chart shows this plan, and nothing has changed yet. Accepting makes
        {{ dateOf(whatIf.proposal) }} the job’s latest end: later plans may move it, but never past
        that.
      </p>
      <ShiftList :shifts="whatIf.proposal.shifts" :format="format" />
    </template>
  </section>
</template>

<style scoped>
h2 {
  outline: none;
}

.offer {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  column-gap: var(--space-2);
  margin-bottom: var(--space-1);
  padding: 6px var(--space-2);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.offer:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.offer span {
  grid-column: 2 / -1;
}
</style>
