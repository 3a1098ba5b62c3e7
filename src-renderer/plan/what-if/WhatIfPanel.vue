<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import { edgeOfEnd } from '../../../src-core/calendar/working-time.ts';
import UiButton from '../../ui/UiButton.vue';
import UiSpinner from '../../ui/UiSpinner.vue';
import { costChangeWords } from '../../state/plan/move-words.ts';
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

const verdict = computed(() => {
  const answer = whatIf.proposal;
  if (!answer) return '';
  const { promised, extraCost } = answer;
  const cost = `The plan then ${costChangeWords(extraCost, format)}`;
  const price = extraCost < 0 ? `${cost}, since the search also found a better order.` : `${cost}.`;
  if (question.kind === 'promise') {
    const soonest = question.answers?.[0];
    const isMissed =
      soonest && question.wantedBy !== null && soonest.promised.end > question.wantedBy;
    return `${isMissed ? 'The date wanted cannot be met. ' : ''}It can be promised for ${endOf(answer)}. ${price}`;
  }
  if (promised.timeLate === 0) return `It can be on time, ending at ${endOf(answer)}. ${price}`;
  return `It cannot be on time, even ahead of every job that is free to move. At best it ends at ${endOf(answer)}, ${format.duration(promised.timeLate)} late. ${price}`;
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
        <strong>{{ endOf(offer) }}</strong>
        <strong class="number">{{ format.moneyChange(offer.extraCost) }}</strong>
        <span class="muted small">{{ offer.kind && OFFER_LABELS[offer.kind] }}</span>
      </label>
    </div>
    <p role="status" :class="{ row: !question.answers }">
      <template v-if="question.answers">{{ verdict }}</template>
      <template v-else><UiSpinner /> Trying other orders…</template>
    </p>
    <div class="row">
      <UiButton v-if="whatIf.proposal" variant="primary" @click="whatIf.accept">
        Accept and lock
      </UiButton>
      <UiButton @click="whatIf.dismiss">{{ whatIf.proposal ? 'Discard' : 'Cancel' }}</UiButton>
    </div>
    <template v-if="whatIf.proposal">
      <p class="muted small">
        The chart shows this plan, and nothing has changed yet. Accepting locks the job, so that
        later optimising keeps the promise.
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
