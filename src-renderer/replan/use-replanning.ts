import { computed, reactive, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { DuelineError } from '../../src-core/base/errors.ts';
import { MINUTE } from '../../src-core/calendar/wall-time.ts';
import { instantText } from '../../src-core/edit/date-text.ts';
import { withDowntime, type Downtime } from '../../src-core/edit/downtime.ts';
import {
  familyAfter,
  likelyFinished,
  likelyRunning,
  progressAt,
  type FollowedPlan,
  type MachineProgress,
  type Moment,
} from '../../src-core/edit/progress.ts';
import {
  replan,
  type MachineReport,
  type Replanned,
  type UnderWay,
} from '../../src-core/edit/replan.ts';
import { createFormatter } from '../../src-core/format/formatter.ts';
import type { JobKey } from '../../src-core/model/job.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';

/** What the planner has said about one machine. What is absent is taken from the plan. */
export interface MachineAnswers extends Partial<Pick<UnderWay, 'piecesLeft' | 'goesOnFirst'>> {
  running?: JobKey | null;
  timeLeft?: number;
  family?: string;
}

export interface MachineStatus extends MachineReport {
  progress: MachineProgress;
  /** As it is shown, also for a job that runs as planned. */
  timeLeft: number | null;
}

export interface DowntimeAnswers extends Omit<Downtime, 'from'> {
  isDown: boolean;
  /** Null means since the new plan start. */
  from: Moment | null;
}

interface ReplanChoices {
  now: Ref<Moment>;
  down: DowntimeAnswers;
  finished: Ref<Set<JobKey>>;
  /** Empty while there is a mistake. */
  progress: ComputedRef<MachineProgress[]>;
  machines: ComputedRef<MachineStatus[]>;
  answer(machine: MachineStatus, answers: MachineAnswers): void;
  /** Or the reason why there is none. */
  result: ComputedRef<Replanned | string>;
}

/** The planner's answers, which start from what the plan says each time the moment changes. */
export function useReplanning(
  input: ScenarioInput,
  plan: FollowedPlan,
  isDown: boolean,
): ReplanChoices {
  const now = shallowRef(presentMoment(input));
  const down = reactive<DowntimeAnswers>({ isDown, machine: 0, from: null, until: '' });
  const finished = ref(new Set<JobKey>());
  const answers = reactive(new Map<number, MachineAnswers>());

  const downtime = computed(() =>
    down.isDown ? { ...down, from: down.from ?? now.value } : undefined,
  );
  const found = computed(() =>
    orReason(() => {
      const known = downtime.value?.until === '' ? undefined : downtime.value;
      return progressAt(known ? withDowntime(input, known) : input, plan, now.value);
    }),
  );
  const progress = computed(() => (typeof found.value === 'string' ? [] : found.value));

  function statusOf(machine: MachineProgress): MachineStatus {
    const said = answers.get(machine.index) ?? {};
    const open = machine.jobs.filter(({ job }) => !finished.value.has(job.key));
    const current =
      said.running === undefined
        ? likelyRunning(machine, finished.value)
        : open.find(({ job }) => job.key === said.running);
    const family = familyAfter(input, machine, finished.value, current?.job.key);
    const status = { index: machine.index, progress: machine, family: said.family ?? family };
    if (!current) return { ...status, running: null, timeLeft: null };

    const isStopped = down.isDown && down.machine === machine.index;
    // With other machines to take its rest, a job need not wait for the repair.
    const goesOnFirst = said.goesOnFirst ?? !(isStopped && progress.value.length > 1);
    const timeLeft = said.timeLeft ?? current.timeLeft;
    const isAsPlanned =
      current.state === 'running' &&
      current.isOnTrack &&
      goesOnFirst &&
      !isStopped &&
      said.timeLeft === undefined;
    const running = {
      job: current.job,
      timeLeft: isAsPlanned ? null : timeLeft,
      piecesLeft: said.piecesLeft,
      goesOnFirst,
    };
    return { ...status, ...(goesOnFirst && { family }), running, timeLeft };
  }
  const machines = computed(() => progress.value.filter(({ index }) => index >= 0).map(statusOf));

  const atOnce = { immediate: true, flush: 'sync' } as const;
  watch(
    () => likelyFinished(progress.value).join(),
    () => (finished.value = new Set(likelyFinished(progress.value))),
    atOnce,
  );
  // What was said of one job must not pass to the next.
  watch(
    () => new Map(machines.value.map(({ index, running }) => [index, running?.job.key])),
    (keys, before) => {
      for (const [index, said] of answers)
        if (keys.get(index) !== before.get(index)) answers.set(index, { running: said.running });
    },
  );

  return {
    now,
    down,
    finished,
    progress,
    machines,
    answer: ({ index }, said) => void answers.set(index, { ...answers.get(index), ...said }),
    result: computed(() => {
      if (typeof found.value === 'string') return found.value;
      const step = { now: now.value, finished: finished.value, machines: machines.value };
      return orReason(() => replan(input, plan, { ...step, downtime: downtime.value }));
    }),
  };
}

function orReason<Value>(compute: () => Value): Value | string {
  try {
    return compute();
  } catch (error) {
    if (error instanceof DuelineError) return error.message;
    throw error;
  }
}

/** Never before the plan start. Plain numbers have no clock, so there the planner says. */
function presentMoment(input: ScenarioInput): Moment {
  if (!input.calendar) return input.start ?? 0;
  const { workingTime } = createFormatter(input, 'en');
  const minute = Math.floor(Date.now() / MINUTE) * MINUTE;
  const hasBegun = workingTime && workingTime.toPlanTime(minute) >= 0;
  return hasBegun ? instantText(minute, workingTime.clock) : input.calendar.start;
}
