import { onScopeDispose, watch } from 'vue';
import { toErrorData, type ErrorCode } from '../../src-core/base/errors.ts';
import { onEvent, onSuccess } from '../bridge/client.ts';
import { failedRequest } from '../bridge/request-error.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useToasts } from '../ui/toast-store.ts';

/** Takes an error off the screen once its cause has gone. */
export function useErrorExpiry(): void {
  const scenarios = useScenarioStore();
  const runs = useRunStore();
  const toasts = useToasts();
  const dismiss = (...codes: ErrorCode[]): void =>
    toasts.dismissErrors((cause) => codes.includes(toErrorData(cause).code));

  // These speak of an input that is no longer the one on screen.
  watch(
    () => scenarios.input,
    () => dismiss('bad-input', 'conflict', 'not-found'),
    { flush: 'sync' },
  );
  watch(
    () => runs.solving,
    (isSolving) => isSolving && dismiss('solver', 'bad-input'),
    { flush: 'sync' },
  );
  onScopeDispose(
    onSuccess((name) => {
      toasts.dismissErrors((cause) => failedRequest(cause) === name);
      // Whatever was wrong with the last file, the planner has gone on to another.
      if (name === 'files.read') dismiss('bad-input');
    }),
  );
  onScopeDispose(
    onEvent('session.connection', ({ connected }) => connected && dismiss('disconnected')),
  );
}
