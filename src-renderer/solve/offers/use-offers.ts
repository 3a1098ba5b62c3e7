import { onScopeDispose, shallowReactive, watch, type Ref } from 'vue';
import { toErrorData } from '../../../src-core/base/errors.ts';
import type { OfferKind, Run } from '../../../src-core/contract/runs.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import { runningOrder } from '../../../src-core/model/order.ts';
import { DEFAULT_TIME_LIMIT, type Solution } from '../../../src-core/model/run.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { isBetter } from '../../../src-core/plans/steady/is-better.ts';
import { upsetOf, type Upset } from '../../../src-core/plans/steady/upset.ts';
import { call } from '../../bridge/client.ts';
import { useSolveSettings } from '../../state/runs/settings-store.ts';

export interface Offer {
  /** Whose result this is: a steadier kind's, where more freedom gained nothing. */
  kind: OfferKind;
  solution: Solution;
  upset: Upset;
}

/** A text is the reason why there is no plan. Null while it is sought. */
export type Offers = Record<OfferKind, Offer | string | null>;

interface Question {
  published: Run;
  input: ScenarioInput;
  instance: Instance;
  order: JobKey[];
  maxMoves: Ref<number>;
  frozen: Ref<JobKey[]>;
}

/** Seeks the three plans, again whenever the limits change, and stops as the calling component leaves. */
export function useOffers(question: Question): { offers: Offers; stop(): Promise<unknown> } {
  const { published, input, instance, order, maxMoves, frozen } = question;
  const { scenarioId } = published;
  const { settings } = useSolveSettings();
  // With one amount of work for every limit, more moves never cost more.
  const timeLimit = settings.iterations
    ? settings.timeLimit
    : Math.min(settings.timeLimit ?? Infinity, DEFAULT_TIME_LIMIT);
  const offers = shallowReactive<Offers>({ same: null, few: null, best: null });
  let latest = 0;

  async function seek(
    kind: OfferKind,
    from: JobKey[],
    moves: number | null,
  ): Promise<Offer | string> {
    try {
      const solution = await call('runs.offer', {
        scenarioId,
        kind,
        settings: moves === null ? settings : { ...settings, timeLimit, threads: 1 },
        keep: { order: from, maxMoves: moves, frozen: frozen.value },
      });
      return { kind, solution, upset: upsetOf(published, { input, solution }) };
    } catch (error) {
      return toErrorData(error).message;
    }
  }

  function unlessNoGain(freer: Offer | string, steadier: Offer | string): Offer | string {
    if (typeof freer === 'string' || typeof steadier === 'string') return freer;
    const gains = isBetter(freer.solution.schedule, steadier.solution.schedule, instance.goal);
    return gains ? freer : steadier;
  }

  async function seekAll(): Promise<void> {
    const round = ++latest;
    Object.assign(offers, { same: null, few: null, best: null });
    await stop();
    if (round !== latest) return;
    const [same, some] = await Promise.all([
      seek('same', order, 0),
      seek('few', order, maxMoves.value),
    ]);
    if (round !== latest) return;
    const few = unlessNoGain(some, same);
    Object.assign(offers, { same, few });
    const from = typeof few === 'string' ? order : runningOrder(input, few.solution.schedule);
    const best = await seek('best', from, null);
    if (round === latest) offers.best = unlessNoGain(best, few);
  }

  function stop(): Promise<unknown> {
    return call('runs.stop', { scenarioId });
  }

  watch([maxMoves, (): string => frozen.value.join()], seekAll, { immediate: true });
  onScopeDispose(() => (latest += 1));
  return { offers, stop };
}
