import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { toErrorData } from '../../src-core/base/errors.ts';

const SHOWN_FOR_MS = 6_000;
const MOST_SHOWN = 3;

interface Toast {
  message: string;
  tone: 'neutral' | 'danger';
  /** What was thrown, for an error. */
  cause?: unknown;
  action?: { label: string; run: () => unknown };
}

export const useToasts = defineStore('toasts', () => {
  const shown = shallowRef<Toast[]>([]);

  function add(toast: Toast): void {
    // Only the latest news matters, but every error does.
    const others = shown.value.filter(
      ({ message, tone }) => tone === 'danger' && message !== toast.message,
    );
    shown.value = [...others, toast].slice(-MOST_SHOWN);
  }

  function dismiss(toast: Toast): void {
    shown.value = shown.value.filter((other) => other !== toast);
  }

  function show(message: string, action?: Toast['action']): void {
    const toast: Toast = { message, tone: 'neutral', action };
    add(toast);
    setTimeout(() => dismiss(toast), SHOWN_FOR_MS);
  }

  /** An error stays until it is dismissed, or its cause has gone. */
  function error(cause: unknown): void {
    if (toErrorData(cause).code === 'internal') console.error(cause);
    add({ message: toErrorData(cause).message, tone: 'danger', cause });
  }

  function dismissErrors(isOver: (cause: unknown) => boolean): void {
    for (const toast of shown.value)
      if (toast.tone === 'danger' && isOver(toast.cause)) dismiss(toast);
  }

  return { shown, show, error, dismiss, dismissErrors };
});
