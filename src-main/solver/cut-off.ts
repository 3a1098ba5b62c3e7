import type { Clock } from './clock.ts';

export interface CutOff {
  /** The promise's value, or null where Stop or the deadline comes first. */
  race<Value>(promise: Promise<Value>): Promise<Value | null>;
  hasEnded(): boolean;
  dispose(): void;
}

export function watchForEnd(
  signal: AbortSignal | undefined,
  deadline: number,
  clock: Clock,
): CutOff {
  let hasEnded = signal?.aborted ?? false;
  let interrupt: ((value: null) => void) | undefined;
  const end = (): void => {
    hasEnded = true;
    interrupt?.(null);
  };
  const callOff = Number.isFinite(deadline) ? clock.at(deadline, end) : undefined;
  signal?.addEventListener('abort', end);
  return {
    race: (promise) =>
      new Promise((resolve, reject) => {
        interrupt = resolve;
        promise.then(resolve, reject);
        if (hasEnded) resolve(null);
      }),
    hasEnded: () => hasEnded,
    dispose: (): void => {
      callOff?.();
      signal?.removeEventListener('abort', end);
    },
  };
}
