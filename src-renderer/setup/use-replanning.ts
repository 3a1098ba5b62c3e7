import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { instantText } from '../../src-core/edit/date-text.ts';
import {
  familyAfter,
  progressAt,
  replan,
  type FollowedPlan,
  type Moment,
  type Progress,
} from '../../src-core/edit/replan.ts';
import { toErrorData } from '../../src-core/base/errors.ts';
import { createFormatter } from '../../src-core/format/formatter.ts';
import { MINUTE } from '../../src-core/calendar/wall-time.ts';
import type { JobKey } from '../../src-core/model/job.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';

interface ReplanChoices {
  now: Ref<Moment>;
  finished: Ref<Set<JobKey>>;
  locksRunning: Ref<boolean>;
  family: Ref<string>;
  /** Or the reason why there is none. */
  progress: ComputedRef<Progress | string>;
  replanned(): ScenarioInput;
}

/** The planner's answers, which start from what the plan says each time the moment changes. */
export function useReplanning(input: ScenarioInput, plan: FollowedPlan): ReplanChoices {
  const now = shallowRef(presentMoment(input));
  const finished = ref(new Set<JobKey>());
  const locksRunning = ref(true);
  const family = ref('');

  const progress = computed(() => {
    try {
      return progressAt(input, plan, now.value);
    } catch (error) {
      return toErrorData(error).message;
    }
  });
  const known = computed(() => (typeof progress.value === 'string' ? null : progress.value));
  const confirmed = computed(() => {
    const job = known.value?.running;
    const isRunning = job && locksRunning.value && !finished.value.has(job.key);
    return { finished: finished.value, running: isRunning ? job : null };
  });

  const atOnce = { immediate: true, flush: 'sync' } as const;
  watch(known, (state) => (finished.value = new Set(state?.ended.map((job) => job.key))), atOnce);
  watch(
    () => (known.value ? familyAfter(input, known.value, confirmed.value) : ''),
    (suggested) => (family.value = suggested),
    atOnce,
  );

  return {
    now,
    finished,
    locksRunning,
    family,
    progress,
    replanned: () =>
      replan(input, plan, { ...confirmed.value, now: now.value, family: family.value }),
  };
}

/** Never before the plan start. Plain numbers have no clock, so there the planner says. */
function presentMoment(input: ScenarioInput): Moment {
  if (!input.calendar) return input.start ?? 0;
  const { workingTime } = createFormatter(input, 'en');
  const minute = Math.floor(Date.now() / MINUTE) * MINUTE;
  const hasBegun = workingTime && workingTime.toPlanTime(minute) >= 0;
  return hasBegun ? instantText(minute, workingTime.clock) : input.calendar.start;
}
