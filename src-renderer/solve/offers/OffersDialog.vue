<script setup lang="ts">
import { computed, ref } from 'vue';
import { z } from 'zod';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { OFFER_KINDS, type OfferKind, type Run } from '../../../src-core/contract/runs.ts';
import { countOf } from '../../../src-core/format/count-of.ts';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import { createTimeAxis } from '../../../src-core/format/time-axis.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import { workingTimeOf } from '../../../src-core/model/machines.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { frozenPeriod, keptOrderIn, keptPlanOf } from '../../../src-core/plans/steady/kept-plan.ts';
import { call } from '../../bridge/client.ts';
import PastBanner from '../../parts/run/PastBanner.vue';
import { useRunActions } from '../../runs/run-actions.ts';
import { useRunStore } from '../../state/runs/run-store.ts';
import { runName } from '../../state/runs/run-words.ts';
import { usePreferences } from '../../state/window/preferences-store.ts';
import UiButton from '../../ui/UiButton.vue';
import UiDialog from '../../ui/UiDialog.vue';
import LimitField from './LimitField.vue';
import OfferCard from './OfferCard.vue';
import { OFFER_LABELS } from './offer-words.ts';
import { useOffers, type Offer } from './use-offers.ts';

const USUAL_MOVES = 10;
const movesSchema = z.int().min(0).max(LIMITS.jobs);
const lengthSchema = z.number().min(0).max(LIMITS.magnitude);

const { published, input, instance } = defineProps<{
  published: Run;
  input: ScenarioInput;
  instance: Instance;
}>();
const emit = defineEmits<{ close: [] }>();

const runs = useRunStore();
const actions = useRunActions();
const preferences = usePreferences();
const format = createFormatter(input, preferences.locale);
const kept = keptPlanOf(published, instance);
const keptHours = workingTimeOf(published.input);

const maxMoves = preferences.remembered('maxMoves', movesSchema, USUAL_MOVES);
// Hours mean the same in every scenario, but a plain number only in its own.
const frozenKey = input.calendar ? 'frozenHours' : `frozenLength.${published.scenarioId}`;
const usualLength = preferences.remembered(frozenKey, lengthSchema, 0);
/** Lifts the frozen period for this choice only. */
const isThawed = ref(false);
const frozenLength = computed({
  get: () => (isThawed.value ? 0 : usualLength.value),
  set(length: number): void {
    usualLength.value = length;
    isThawed.value = false;
  },
});
const publishes = ref(false);
const isAccepting = ref(false);

const period = computed(() => frozenPeriod(instance, kept, frozenLength.value, keptHours));
const { offers, stop } = useOffers({
  published,
  input,
  instance,
  order: keptOrderIn(instance, kept),
  maxMoves,
  frozen: computed(() => period.value?.jobs ?? []),
});

const firstPlan = computed(() => {
  const offer = Object.values(offers).find((each) => typeof each !== 'string');
  return offer && { input, instance, schedule: offer.solution.schedule };
});
const frozenWords = computed(() => {
  if (!period.value) return 'Nothing is frozen.';
  const { jobs, until } = period.value;
  const when = Number.isFinite(until) ? ` before ${createTimeAxis(format).label(until)}` : '';
  if (jobs.length === 0) return `No published job starts${when}.`;
  return `Holds ${countOf(jobs.length, 'job', format.locale)} published to start${when}.`;
});
const description = computed(() => {
  const known = new Set(kept.map(({ id }) => id));
  const added = instance.jobs.filter(({ id }) => !known.has(id)).length;
  const news = ` Placing the ${added === 1 ? 'new job' : countOf(added, 'new job', format.locale)} counts as no move.`;
  return `Each is compared with the published plan, “${runName(published)}”.${added > 0 ? news : ''}`;
});

async function accept({ kind }: Offer): Promise<void> {
  isAccepting.value = true;
  try {
    const { scenarioId } = published;
    const { id, number } = await call('runs.accept', { scenarioId, kind, name: '' });
    const name = `Run ${number}: ${OFFER_LABELS[kind].toLowerCase()}`;
    const summary = await call('runs.annotate', { id, name, note: '' });
    await runs.show(id);
    await (publishes.value ? actions.togglePublished(summary) : runs.refresh());
    emit('close');
  } finally {
    isAccepting.value = false;
  }
}

async function leave(): Promise<void> {
  emit('close');
  await stop();
}

async function searchFreely(): Promise<void> {
  await leave();
  await runs.searchFreely();
}

function isWaiting(kind: OfferKind): boolean {
  return kind === 'best' && offers.few === null;
}
</script>

<template>
  <UiDialog
    open
    title="Choose the next plan"
    :description="description"
    :width="860"
    @update:open="leave"
  >
    <PastBanner v-if="firstPlan" :plan="firstPlan" action="Each offer" @replan="leave" />
    <div class="limits">
      <LimitField
        v-model="frozenLength"
        :label="input.calendar ? 'Frozen period, in working hours' : 'Frozen period'"
        :hint="frozenWords"
        :schema="lengthSchema"
        rule="Enter a number, 0 or more."
      />
      <LimitField
        v-model="maxMoves"
        label="Most jobs to move"
        hint="For “Few changes”."
        :schema="movesSchema"
        :rule="`Enter a whole number from 0 to ${LIMITS.jobs}.`"
      />
    </div>
    <div class="offers">
      <OfferCard
        v-for="kind in OFFER_KINDS"
        :key="kind"
        :kind="kind"
        :offers="offers"
        :input="input"
        :format="format"
        :is-waiting="isWaiting(kind)"
        :has-frozen="!!period?.jobs.length"
        :disabled="isAccepting"
        @accept="accept"
        @stop="stop"
        @thaw="isThawed = true"
      />
    </div>
    <template #footer>
      <label class="row publish"
        ><input v-model="publishes" type="checkbox" />Publish the plan that I choose</label
      >
      <UiButton
        title="Search with no regard for the published plan or the frozen period"
        @click="searchFreely"
      >
        Search freely
      </UiButton>
      <UiButton @click="leave">Cancel</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.limits,
.offers {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-3);
}

.publish {
  margin-right: auto;
}
</style>
