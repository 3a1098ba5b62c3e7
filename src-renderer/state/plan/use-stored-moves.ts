import { shallowRef, watch, type Ref } from 'vue';
import type { HandMove } from '../../../src-core/model/run.ts';
import { call, onBeforeClose } from '../../bridge/client.ts';
import { useToasts } from '../../ui/toast-store.ts';
import { useRunStore } from '../runs/run-store.ts';

interface StoredMoves {
  moves: Readonly<Ref<readonly HandMove[]>>;
  change(moves: readonly HandMove[]): void;
}

/** The moves on the run on screen. Each change is stored with that run at once. */
export function useStoredMoves(): StoredMoves {
  const runs = useRunStore();
  const toasts = useToasts();
  const moves = shallowRef<readonly HandMove[]>(runs.shown?.moves ?? []);
  let latestSave: Promise<unknown> = Promise.resolve();

  function save(id: number, saved: readonly HandMove[]): void {
    // One at a time, so that the last change is the one that stays.
    const send = (): Promise<null> => call('runs.set-moves', { id, moves: [...saved] });
    latestSave = latestSave.then(send, send);
    latestSave.then(runs.refresh).catch(toasts.error);
  }

  watch(
    () => runs.shown,
    (run, before) => {
      if (run?.id === before?.id) return;
      const isSuccessor =
        (runs.isKeeping || runs.solving) &&
        run?.scenarioId === before?.scenarioId &&
        !runs.summaries.some(({ id }) => id === run?.id);
      // A run that has just been made from them, or in their place, settles the moves.
      if (before && isSuccessor && moves.value.length > 0) save(before.id, []);
      moves.value = run?.moves ?? [];
    },
    { flush: 'sync' },
  );
  onBeforeClose(async () => void (await latestSave));

  return {
    moves,
    change(next): void {
      moves.value = next;
      if (runs.shown) save(runs.shown.id, next);
    },
  };
}
