import { shallowRef, type Ref } from 'vue';
import { toErrorData, type ErrorData } from '../../../src-core/base/errors.ts';

const PAUSE_MS = 250;

interface Autosave {
  /** False only once the store has confirmed the latest edit. */
  isPending: Readonly<Ref<boolean>>;
  /** Why the latest attempt failed. */
  error: Readonly<Ref<ErrorData | null>>;
  schedule(): void;
  /** Resolves when every edit so far is stored, and rejects if one cannot be. */
  flush(): Promise<void>;
  discard(): void;
}

/** Calls `save` shortly after each edit, one call at a time. */
export function createAutosave(save: () => Promise<void>): Autosave {
  const isPending = shallowRef(false);
  const error = shallowRef<ErrorData | null>(null);
  let edits = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let saving: Promise<void> | null = null;

  async function saveUntilCurrent(): Promise<void> {
    try {
      while (isPending.value) {
        const saved = edits;
        await save();
        error.value = null;
        if (saved === edits) isPending.value = false;
      }
    } catch (cause) {
      error.value = toErrorData(cause);
      throw cause;
    }
  }

  function flush(): Promise<void> {
    clearTimeout(timer);
    if (!isPending.value) return Promise.resolve();
    saving ??= saveUntilCurrent().finally(() => (saving = null));
    return saving;
  }

  function schedule(): void {
    edits += 1;
    isPending.value = true;
    clearTimeout(timer);
    // A failure is reported through `error`.
    timer = setTimeout(() => flush().catch(() => undefined), PAUSE_MS);
  }

  function discard(): void {
    clearTimeout(timer);
    isPending.value = false;
    error.value = null;
  }

  return { isPending, error, schedule, flush, discard };
}
