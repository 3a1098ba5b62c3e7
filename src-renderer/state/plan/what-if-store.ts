import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { PlanTime } from '../../../src-core/calendar/plan-time.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import { deliverOnTime } from '../../../src-core/plans/what-if/deliver-on-time.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import {
  promiseOrder,
  type NewOrder,
  type Offer,
} from '../../../src-core/plans/what-if/promise-order.ts';
import type { Proposal } from '../../../src-core/plans/what-if/proposal.ts';
import type { Search } from '../../../src-core/plans/what-if/trial.ts';
import { call } from '../../bridge/client.ts';
import { useSelectionStore } from '../window/selection-store.ts';
import { useRunStore } from '../runs/run-store.ts';
import { useSteeringStore } from './steering-store.ts';
import { usePlanEdits } from './use-plan-edits.ts';

const TRIAL_SECONDS = 1.5;

export type Answer = Proposal & Partial<Pick<Offer, 'kind'>>;

export interface Question {
  kind: 'on-time' | 'promise';
  jobId: string;
  /** When the customer would like a new order, if they have said. */
  wantedBy: PlanTime | null;
  /** Null while the search runs. */
  answers: readonly Answer[] | null;
}

/** A question about the plan on screen. Its answer changes nothing until it is accepted. */
export const useWhatIfStore = defineStore('what-if', () => {
  const runs = useRunStore();
  const steering = useSteeringStore();
  const selection = useSelectionStore();
  const edits = usePlanEdits();

  const question = shallowRef<Question | null>(null);
  const chosen = ref(0);
  const isFormOpen = ref(false);

  const proposal = computed(() => question.value?.answers?.at(chosen.value) ?? null);
  const canAsk = computed(
    () => runs.shown !== null && !runs.solving && !runs.isKeeping && !runs.isOutOfDate,
  );

  const search: Search = async (input, startOrder, keep) =>
    (await call('runs.trial', { input, startOrder, keep, seconds: TRIAL_SECONDS })).schedule;

  function dismiss(): void {
    question.value = null;
  }

  async function ask(
    topic: Omit<Question, 'answers'>,
    answer: (plan: Plan) => Promise<Answer[]>,
  ): Promise<void> {
    if (!steering.plan) return;
    const asked: Question = { ...topic, answers: null };
    question.value = asked;
    try {
      const answers = await answer(steering.plan);
      if (question.value !== asked) return;
      chosen.value = Math.max(
        0,
        answers.findIndex(({ kind }) => kind === 'wanted' || kind === 'balanced'),
      );
      question.value = { ...asked, answers };
      selection.jobKey = answers[0].promised.key;
    } finally {
      if (question.value === asked) dismiss();
    }
  }

  function askOnTime({ key, id }: ScheduledJob): Promise<void> {
    return ask({ kind: 'on-time', jobId: id, wantedBy: null }, async (plan) => [
      await deliverOnTime(plan, key, search),
    ]);
  }

  function askPromise(order: NewOrder, wantedBy: PlanTime | null): Promise<void> {
    return ask({ kind: 'promise', jobId: order.id, wantedBy }, (plan) =>
      promiseOrder(plan, order, search),
    );
  }

  async function accept(): Promise<void> {
    if (!proposal.value) return;
    await edits.adopt(`Promise “${proposal.value.promised.id}”`, proposal.value);
  }

  // An answer holds only for the plan that it was asked of.
  watch(
    [(): number | undefined => runs.shown?.id, (): number => steering.moveCount, canAsk],
    dismiss,
    { flush: 'sync' },
  );

  return { question, chosen, proposal, isFormOpen, canAsk, askOnTime, askPromise, accept, dismiss };
});
