<script setup lang="ts">
import { computed } from 'vue';
import type { OfferKind } from '../../../src-core/contract/runs.ts';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import UiButton from '../../ui/UiButton.vue';
import UiSpinner from '../../ui/UiSpinner.vue';
import { NO_OFFER, OFFER_LABELS, offerWords } from './offer-words.ts';
import type { Offer, Offers } from './use-offers.ts';

const { kind, offers, input, format } = defineProps<{
  kind: OfferKind;
  offers: Offers;
  input: ScenarioInput;
  format: Formatter;
  /** Its search has not begun. */
  isWaiting: boolean;
  hasFrozen: boolean;
  disabled: boolean;
}>();
const emit = defineEmits<{ accept: [offer: Offer]; stop: []; thaw: [] }>();

const found = (offer: Offers[OfferKind]): Offer | null =>
  typeof offer === 'string' ? null : offer;
const offer = computed(() => found(offers[kind]));
const words = computed(
  () =>
    offer.value &&
    offerWords(offer.value.solution.schedule, found(offers.same)?.solution.schedule, input, format),
);
const gain = computed(() => {
  if (kind === 'same')
    return offer.value?.upset.moved.length
      ? 'Only what a lock or a machine forces is moved.'
      : 'No job changes its place.';
  const source = offer.value?.kind ?? kind;
  return source === kind ? words.value?.gain : `Nothing better than “${OFFER_LABELS[source]}”.`;
});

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
    <template v-if="offer && words">
      <p class="headline number" data-testid="offer-total">{{ words.headline }}</p>
      <p class="gain muted small">{{ gain }}</p>
      <p v-for="[label, value] in words.figures" :key="label" class="line">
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
      <p>{{ NO_OFFER[kind] }} {{ hasFrozen ? 'A shorter frozen period may allow one.' : '' }}</p>
      <p class="muted small">{{ offers[kind] }}</p>
      <div v-if="hasFrozen && kind === 'best'" class="action">
        <UiButton variant="primary" @click="emit('thaw')">Try with nothing frozen</UiButton>
      </div>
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
  min-height: 290px;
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
  min-height: 2lh;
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

/* A small laptop still shows each offer whole, with its button. */
@media (height < 600px) {
  .card {
    min-height: 0;
    padding-block: var(--space-2);
  }

  .headline {
    font-size: var(--text-lg);
  }

  .gain {
    margin-bottom: 0;
  }

  .line {
    padding: 1px 0;
  }

  .action {
    position: sticky;
    bottom: -20px;
    padding-block: var(--space-1);
    background: var(--surface);
  }
}
</style>
