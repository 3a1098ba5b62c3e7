import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Run } from '../../../src-core/contract/runs.ts';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import { orderFromKeys, runningOrder } from '../../../src-core/model/order.ts';
import type { HandMove } from '../../../src-core/model/run.ts';
import { toShop } from '../../../src-core/solver/index.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import { createMover } from '../../../src-core/plans/what-if/move-job.ts';
import { lanesOf, slotOf, type Slot } from '../../../src-core/plans/analysis/lanes.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import { orderAfter, runWithMoves } from '../../../src-core/plans/what-if/run-with-moves.ts';
import { usePreferences } from '../window/preferences-store.ts';
import { useRunStore } from '../runs/run-store.ts';
import { useToasts } from '../../ui/toast-store.ts';
import type { HeldJob } from './steering.ts';
import { describeMove } from './move-words.ts';
import { useStoredMoves } from './use-stored-moves.ts';

/** On a larger plan, the warm-up itself would be felt. */
const MOST_JOBS_WARMED = 3_000;

/** The planner's moves on top of the run on screen, and the plan that they make of it. */
export const useSteeringStore = defineStore('steering', () => {
  const runs = useRunStore();
  const preferences = usePreferences();
  const toasts = useToasts();

  const { moves, change } = useStoredMoves();
  const undone = shallowRef<readonly HandMove[]>([]);
  /** The schedule after each move, so that undo and redo need no timing. */
  const schedules = new WeakMap<HandMove, Schedule>();
  const held = shallowRef<HeldJob | null>(null);
  const preview = shallowRef<Schedule | null>(null);

  const plan = computed((): Plan | null => {
    const [run, instance] = [runs.shown, runs.shownInstance];
    if (!run || !instance) return null;
    return { input: run.input, instance, schedule: movedSchedule(run) ?? run.solution.schedule };
  });
  const shop = computed(() => runs.shownInstance && toShop(runs.shownInstance));
  const mover = computed(() => shop.value && createMover(shop.value));
  const lanes = computed(() =>
    plan.value ? lanesOf(plan.value.instance, plan.value.schedule.jobs) : [],
  );
  const order = computed(() =>
    plan.value
      ? orderFromKeys(plan.value.instance, runningOrder(plan.value.instance, plan.value.schedule))
      : [],
  );
  const format = computed(
    () => runs.shown && createFormatter(runs.shown.input, preferences.locale),
  );

  /** What costs, reports and exports are made from. */
  const runOnScreen = computed(
    () =>
      runs.shown &&
      (moves.value.length > 0 && shop.value
        ? runWithMoves(runs.shown, moves.value, shop.value)
        : runs.shown),
  );

  function movedSchedule(run: Run): Schedule | null {
    const last = moves.value.at(-1);
    if (!last || !shop.value || !mover.value) return null;
    const keys = orderAfter(run, moves.value);
    return schedules.get(last) ?? mover.value.time(orderFromKeys(shop.value.instance, keys));
  }

  /** Shows the plan with the job in this slot, and changes nothing yet. */
  function hold(key: JobKey, to: Slot): void {
    if (held.value?.key === key && isSameSlot(held.value, to)) return;
    const from = slotOf(lanes.value, key);
    if (!plan.value || !mover.value || !format.value || !from) return;
    const { instance } = plan.value;
    const index = instance.jobs.findIndex((job) => job.key === key);
    const result = isSameSlot(from, to) ? null : mover.value.move(order.value, index, to);
    preview.value = result?.schedule ?? null;
    held.value = {
      key,
      machine: to.machine,
      position: to.position,
      barred: instance.machines.map(({ jobs }) => jobs[index].isBarred),
      ...describeMove(plan.value, key, to, result, format.value),
    };
  }

  /** The first timing of a plan takes several times as long as the rest, so a drag should not be it. */
  function warmUp(): void {
    const jobs = runs.shownInstance?.jobs.length ?? 0;
    if (jobs <= MOST_JOBS_WARMED) mover.value?.time(order.value);
  }

  function cancel(): void {
    held.value = preview.value = null;
  }

  function drop(): void {
    if (held.value?.outcome === 'impossible') toasts.show(held.value.note);
    if (held.value && preview.value) {
      const { key, position, machine } = held.value;
      const move = { key, position, ...(machine > 0 && { machine }) };
      schedules.set(move, preview.value);
      change([...moves.value, move]);
      undone.value = [];
    }
    cancel();
  }

  function takeBack(count: number): void {
    cancel();
    undone.value = [...undone.value, ...moves.value.slice(-count).toReversed()];
    change(moves.value.slice(0, -count));
  }

  function redo(): void {
    cancel();
    change([...moves.value, ...undone.value.slice(-1)]);
    undone.value = undone.value.slice(0, -1);
  }

  watch(
    () => runs.shown?.id,
    () => {
      cancel();
      undone.value = [];
    },
    { flush: 'sync' },
  );

  return {
    plan,
    runOnScreen,
    moves,
    shop,
    lanes,
    held,
    preview,
    moveCount: computed(() => moves.value.length),
    movedKeys: computed(() => new Set(moves.value.map(({ key }) => key))),
    canRedo: computed(() => undone.value.length > 0),
    warmUp,
    hold,
    drop,
    cancel,
    undo: (): void => takeBack(1),
    redo,
    /** Redo brings the moves back. */
    discard: (): void => takeBack(moves.value.length),
  };
});

function isSameSlot(a: Slot, b: Slot): boolean {
  return a.machine === b.machine && a.position === b.position;
}
