import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { DuelineError } from '../../../../src-core/base/errors.ts';
import { createAutosave } from '../../../../src-renderer/state/scenario/autosave.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function slowStore() {
  const saves: PromiseWithResolvers<undefined>[] = [];
  const autosave = createAutosave(() => {
    saves.push(Promise.withResolvers());
    return saves[saves.length - 1].promise;
  });
  return { saves, autosave };
}

it('saves a burst of edits once, and says so only when the store has answered', async () => {
  const { saves, autosave } = slowStore();
  autosave.schedule();
  autosave.schedule();
  await vi.runAllTimersAsync();
  expect([saves.length, autosave.isPending.value]).toEqual([1, true]);
  saves[0].resolve(undefined);
  await vi.runAllTimersAsync();
  expect([saves.length, autosave.isPending.value]).toEqual([1, false]);
});

it('follows a save with another where an edit came in meanwhile', async () => {
  const { saves, autosave } = slowStore();
  autosave.schedule();
  const flushed = autosave.flush();
  autosave.schedule();
  await vi.runAllTimersAsync();
  expect(saves).toHaveLength(1);
  saves[0].resolve(undefined);
  await vi.runAllTimersAsync();
  expect(autosave.isPending.value).toBe(true);
  saves[1].resolve(undefined);
  await flushed;
  expect(autosave.isPending.value).toBe(false);
});

it('keeps a failed edit pending until a retry succeeds', async () => {
  const { saves, autosave } = slowStore();
  autosave.schedule();
  const failed = autosave.flush();
  saves[0].reject(new DuelineError('storage', 'The disk is full.'));
  await expect(failed).rejects.toThrow('The disk is full.');
  expect([autosave.isPending.value, autosave.error.value?.code]).toEqual([true, 'storage']);
  const retried = autosave.flush();
  saves[1].resolve(undefined);
  await retried;
  expect([autosave.isPending.value, autosave.error.value]).toEqual([false, null]);
});
