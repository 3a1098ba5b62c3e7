import { defineStore } from 'pinia';
import { computed, shallowRef, type ShallowRef } from 'vue';
import { toErrorData } from '../../../src-core/base/errors.ts';

const MOST_STEPS = 200;

export interface Step {
  label: string;
  /** Set where the step replaces this scenario's input. */
  edits?: number;
  undo: () => unknown;
  redo: () => unknown;
}

/** One line of undoable steps for the whole window, so that deleting a scenario is one too. */
export const useHistoryStore = defineStore('history', () => {
  const done = shallowRef<Step[]>([]);
  const undone = shallowRef<Step[]>([]);
  let queue: Promise<unknown> = Promise.resolve();

  function record(step: Step): void {
    done.value = [...done.value, step].slice(-MOST_STEPS);
    undone.value = [];
  }

  /** Gives the step's label. Steps may wait for the store, so a held key must not start the next one early. */
  function travel(
    direction: 'undo' | 'redo',
    from: ShallowRef<Step[]>,
    to: ShallowRef<Step[]>,
  ): Promise<string | null> {
    const travelled = queue.then(async () => {
      const step = from.value.at(-1);
      if (!step) return null;
      const drop = (): unknown => (from.value = from.value.filter((other) => other !== step));
      try {
        await step[direction]();
      } catch (error) {
        // A step that can never succeed would block all those before it.
        if (toErrorData(error).code === 'not-found') drop();
        throw error;
      }
      drop();
      to.value = [...to.value, step];
      return step.label;
    });
    queue = travelled.catch(() => undefined);
    return travelled;
  }

  /** After a change from elsewhere, going back to an old input would silently discard it. */
  function forgetEdits(scenarioId: number): void {
    for (const steps of [done, undone]) {
      steps.value = steps.value.filter((step) => step.edits !== scenarioId);
    }
  }

  return {
    undoLabel: computed(() => done.value.at(-1)?.label ?? null),
    redoLabel: computed(() => undone.value.at(-1)?.label ?? null),
    record,
    undo: (): Promise<string | null> => travel('undo', done, undone),
    redo: (): Promise<string | null> => travel('redo', undone, done),
    forgetEdits,
  };
});
