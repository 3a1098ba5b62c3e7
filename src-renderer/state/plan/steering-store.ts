import { defineStore } from 'pinia';
import { computed, nextTick, shallowRef, watch } from 'vue';
import type { Run } from '../../../src-core/contract/runs.ts';
import { countOf } from '../../../src-core/format/count-of.ts';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import { orderFromKeys } from '../../../src-core/model/order.ts';
import { scheduleOrder, toProblem } from '../../../src-core/solver/index.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import { moveJob } from '../../../src-core/plans/what-if/move-job.ts';
import { runningOrder, type Plan } from '../../../src-core/plans/what-if/plan.ts';
import { useScenarioStore } from '../scenario/scenario-store.ts';
import { usePreferences } from '../window/preferences-store.ts';
import { useRunStore } from '../runs/run-store.ts';
import { useToasts } from '../../ui/toast-store.ts';
import type { HeldJob } from './steering.ts';
import { describeMove } from './move-words.ts';

/** On a larger plan, the warm-up itself would be felt. */
const MOST_JOBS_WARMED = 3_000;

interface Move {
  key: JobKey;
  schedule: Schedule;
}

/** The planner's moves on top of the run on screen. They are stored only once kept as a run. */
export const useSteeringStore = defineStore('steering', () => {
  const scenarios = useScenarioStore();
  const runs = useRunStore();
  const preferences = usePreferences();
  const toasts = useToasts();

  const moves = shallowRef<readonly Move[]>([]);
  const undone = shallowRef<readonly Move[]>([]);
  const held = shallowRef<HeldJob | null>(null);
  const preview = shallowRef<Schedule | null>(null);

  const plan = computed((): Plan | null => {
    const [run, instance] = [runs.shown, runs.shownInstance];
    if (!run || !instance) return null;
    const schedule = moves.value.at(-1)?.schedule ?? run.solution.schedule;
    return { input: run.input, instance, schedule };
  });
  const problem = computed(() => runs.shownInstance && toProblem(runs.shownInstance));
  const order = computed(() =>
    plan.value ? orderFromKeys(plan.value.instance, runningOrder(plan.value.schedule)) : [],
  );
  const format = computed(
    () => runs.shown && createFormatter(runs.shown.input, preferences.locale),
  );

  /** Shows the plan with the job at this position, and changes nothing yet. */
  function hold(key: JobKey, position: number): void {
    if (!plan.value || !problem.value || !format.value) return;
    if (held.value?.key === key && held.value.position === position) return;
    const before = plan.value.schedule;
    const from = before.jobs.findIndex((job) => job.key === key);
    const result = moveJob(problem.value, order.value, from, position);
    preview.value = from === position ? null : result.schedule;
    held.value = { key, position, ...describeMove(before, from, position, result, format.value) };
  }

  /** The first timing of a plan takes several times as long as the rest, so a drag should not be it. */
  function warmUp(): void {
    const jobs = runs.shownInstance?.jobs.length ?? 0;
    if (jobs <= MOST_JOBS_WARMED && problem.value) scheduleOrder(problem.value, order.value);
  }

  function cancel(): void {
    held.value = preview.value = null;
  }

  function drop(): void {
    if (held.value?.outcome === 'impossible') toasts.show(held.value.note);
    if (held.value && preview.value) {
      moves.value = [...moves.value, { key: held.value.key, schedule: preview.value }];
      undone.value = [];
    }
    cancel();
  }

  function undo(): void {
    cancel();
    undone.value = [...undone.value, ...moves.value.slice(-1)];
    moves.value = moves.value.slice(0, -1);
  }

  function redo(): void {
    cancel();
    moves.value = [...moves.value, ...undone.value.slice(-1)];
    undone.value = undone.value.slice(0, -1);
  }

  /** Redo brings the moves back. */
  function discard(): void {
    while (moves.value.length > 0) undo();
  }

  function offerBack({ id, scenarioId }: Run, left: readonly Move[]): void {
    toasts.show(`You left ${countOf(left.length, 'move', preferences.locale)} that no run keeps.`, {
      label: 'Go back',
      async run(): Promise<void> {
        if (scenarios.current?.id !== scenarioId) await scenarios.open(scenarioId);
        // Lets the change of scenario take effect, which would show its newest run.
        await nextTick();
        await runs.show(id);
        if (runs.shown?.id === id) moves.value = left;
      },
    });
  }

  watch(
    () => runs.shown,
    (run, before) => {
      if (run?.id === before?.id) return;
      const isReplacedOnPurpose = runs.isKeeping || runs.solving;
      if (before && moves.value.length > 0 && !isReplacedOnPurpose) offerBack(before, moves.value);
      cancel();
      moves.value = undone.value = [];
    },
    { flush: 'sync' },
  );

  return {
    plan,
    problem,
    held,
    preview,
    moveCount: computed(() => moves.value.length),
    movedKeys: computed(() => new Set(moves.value.map(({ key }) => key))),
    canRedo: computed(() => undone.value.length > 0),
    warmUp,
    hold,
    drop,
    cancel,
    undo,
    redo,
    discard,
  };
});
