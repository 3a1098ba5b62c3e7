import { nextTick, onScopeDispose, shallowRef, watch, type Ref } from 'vue';

/** The work and its drawing get at most this share of the window's time. */
const SHARE_OF_TIME = 0.15;

/**
 * Like `computed`, for work that grows with the plan. It follows `source` at once where it can, and
 * rests after each time in proportion to the effort, so that the window stays responsive.
 */
export function useThrottled<Source, Value>(
  source: () => Source,
  work: (source: Source) => Value,
  leastRestMs: number,
): Readonly<Ref<Value | null>> {
  const value = shallowRef<Value | null>(null);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let restsUntil = 0;

  async function run(): Promise<void> {
    const began = performance.now();
    value.value = work(source());
    await nextTick();
    restsUntil = began + Math.max(leastRestMs, (performance.now() - began) / SHARE_OF_TIME);
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => void run(), restsUntil - performance.now());
  }

  watch(source, schedule, { immediate: true });
  onScopeDispose(() => clearTimeout(timer));
  return value;
}
