import { onScopeDispose, shallowRef, type Ref } from 'vue';

/** The reading of a clock, taken again every `periodMs` while the calling component lives. */
export function useNow(clock: () => number, periodMs: number): Readonly<Ref<number>> {
  const now = shallowRef(clock());
  const timer = setInterval(() => (now.value = clock()), periodMs);
  onScopeDispose(() => clearInterval(timer));
  return now;
}
