<script setup lang="ts">
import { computed } from 'vue';
import { difference } from '../../../src-core/base/tidy.ts';
import type { OfferKind } from '../../../src-core/contract/runs.ts';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import { hasMoney } from '../../../src-core/model/money.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { tallyOf } from '../../../src-core/plans/analysis/plan-figures.ts';
import UiButton from '../../ui/UiButton.vue';
import UiSpinner from '../../ui/UiSpinner.vue';
import { NO_OFFER, OFFER_LABELS } from './offer-words.ts';
import type { Offer, Offers } from './use-offers.ts';

const { kind, offers, input, format } = defineProps<{
  kind: OfferKind;
  offers: Offers;
  input: ScenarioInput;
  format: Formatter;
  /** Its search has not begun. */
  isWaiting: boolean;
  disabled: boolean;
}>();
const emit = defineEmits<{ accept: [offer: Offer]; stop: [] }>();

const inMoney = hasMoney(input);
const found = (offer: Offers[OfferKind]): Offer | null =>
  typeof offer === 'string' ? null : offer;
const offer = computed(() => found(offers[kind]));

function headline({ solution: { schedule } }: Offer): string {
  if (inMoney) return format.money(schedule.cost.total);
  const { timeLate } = tallyOf(schedule);
  return timeLate > 0 ? `${format.duration(timeLate)} late` : 'None late';
}

function gain({ kind: source, solution }: Offer): string {
  if (kind === 'same') return 'Only the times are new.';
  if (source !== kind) return `Nothing better than “${OFFER_LABELS[source]}”.`;
  const same = found(offers.same)?.solution.schedule;
  if (!same) return '';
  const change = inMoney
    ? difference(solution.schedule.cost.total, same.cost.total)
    : difference(tallyOf(solution.schedule).timeLate, tallyOf(same).timeLate);
  const amount = (inMoney ? format.money : format.duration)(Math.abs(change));
  return `${amount} ${change > 0 ? 'more' : 'less'} than keeping the order.`;
}

function figures({ solution }: Offer): [label: string, value: string][] {
  const { jobCount, lateJobs, changeovers } = tallyOf(solution.schedule);
  const onTime = `${format.number(jobCount - lateJobs)} of ${format.number(jobCount)}`;
  const hasChangeovers = Object.values(offers).some((each) => {
    const schedule = found(each)?.solution.schedule;
    return schedule && tallyOf(schedule).changeovers > 0;
  });
  const all: [string, string][] = [
    ['On time', onTime],
    ['Changeovers', format.number(changeovers)],
  ];
  return all.slice(0, hasChangeovers ? 2 : 1);
}

function lists({ upset }: Offer): { label: string; names: string[] }[] {
  return [
    { label: 'Jobs moved', names: upset.moved },
    ...(upset.changingDay ? [{ label: 'End on another day', names: upset.changingDay }] : []),
    { label: 'Newly late', names: upset.newlyLate },
  ];
}
</script>

<template>
  <section class="card" :aria-label="OFFER_LABELS[kind]" :aria-busy="offers[kind] === null">
    <h3>{{ OFFER_LABELS[kind] }}</h3>
    <template v-if="offer">
      <p class="headline number" data-testid="offer-total">{{ headline(offer) }}</p>
      <p class="gain muted small">{{ gain(offer) }}</p>
      <p v-for="[label, value] in figures(offer)" :key="label" class="line">
        {{ label }} <strong class="number">{{ value }}</strong>
      </p>
      <template v-for="{ label, names } in lists(offer)" :key="label">
        <details v-if="names.length > 0">
          <summary class="line">
            <span class="opens">{{ label }}</span>
            <strong class="number">{{ format.number(names.length) }}</strong>
          </summary>
          <p class="names muted small" tabindex="0">{{ names.join(', ') }}</p>
        </details>
        <p v-else class="line">{{ label }} <strong class="number">0</strong></p>
      </template>
      <div class="action">
        <UiButton variant="primary" :disabled="disabled" @click="emit('accept', offer)"
          >Use this plan</UiButton
        >
      </div>
    </template>
    <template v-else-if="offers[kind]">
      <p>{{ NO_OFFER[kind] }}</p>
      <p class="muted small">{{ offers[kind] }}</p>
    </template>
    <template v-else>
      <p class="row muted searching"><UiSpinner /> {{ isWaiting ? 'Waiting…' : 'Searching…' }}</p>
      <div v-if="kind === 'best' && !isWaiting" class="action">
        <UiButton @click="emit('stop')">Show the best so far</UiButton>
      </div>
    </template>
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex-direction: column;
  min-height: 264px;
  padding: var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  overflow-wrap: anywhere;
}

.headline {
  font-size: var(--text-xl);
  font-weight: 600;
  text-align: left;
}

.gain {
  min-height: 1lh;
  margin-bottom: var(--space-2);
}

.line {
  display: flex;
  justify-content: space-between;
  padding: 3px 0;
  border-top: 1px solid var(--border);
}

summary {
  cursor: pointer;
}

.opens::after {
  content: ' ▸' / '';
  color: var(--text-muted);
}

[open] .opens::after {
  content: ' ▾' / '';
}

.names {
  overflow: auto;
  max-height: 5lh;
  margin-bottom: var(--space-1);
}

.searching {
  margin: auto;
}

.action {
  display: grid;
  margin-top: auto;
  padding-top: var(--space-3);
}
</style>
