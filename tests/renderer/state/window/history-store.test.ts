import { createPinia } from 'pinia';
import { expect, it } from 'vitest';
import { DuelineError } from '../../../../src-core/base/errors.ts';
import { useHistoryStore } from '../../../../src-renderer/state/window/history-store.ts';

function historyOf(labels: string) {
  const history = useHistoryStore(createPinia());
  const log: string[] = [];
  const slowly = (entry: string) => () => Promise.resolve().then(() => log.push(entry));
  for (const label of labels) {
    history.record({
      label,
      edits: label.charCodeAt(0),
      undo: slowly(`-${label}`),
      redo: slowly(`+${label}`),
    });
  }
  return { history, log };
}

it('takes steps one at a time, however fast they are asked for', async () => {
  const { history, log } = historyOf('ab');
  await Promise.all([history.undo(), history.undo(), history.undo(), history.redo()]);
  expect(log).toEqual(['-b', '-a', '+a']);
});

it('has nothing to redo after a new step', async () => {
  const { history } = historyOf('a');
  await history.undo();
  history.record({ label: 'b', undo: () => null, redo: () => null });
  expect([history.undoLabel, history.redoLabel]).toEqual(['b', null]);
});

it('forgets the edits of one scenario only', () => {
  const { history } = historyOf('ab');
  history.forgetEdits('b'.charCodeAt(0));
  expect(history.undoLabel).toBe('a');
});

it.each([
  ['storage', 'b'],
  ['not-found', 'a'],
] as const)('after a %s failure, the next undo is of %s', async (code, next) => {
  const { history } = historyOf('a');
  history.record({
    label: 'b',
    undo: () => Promise.reject(new DuelineError(code, 'No.')),
    redo: () => null,
  });
  await expect(history.undo()).rejects.toThrow('No.');
  expect([history.undoLabel, history.redoLabel]).toEqual([next, null]);
});
