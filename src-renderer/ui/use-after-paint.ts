import { computed, shallowRef, watch, type Ref } from 'vue';

/** Follows `source`, but while `waits` holds, only once the frame in hand has been painted. */
export function useAfterPaint<Value>(
  source: () => Value,
  waits: () => boolean,
): Readonly<Ref<Value>> {
  const painted = shallowRef(source());
  function catchUp(): void {
    painted.value = source();
  }
  // A task queued from an animation frame runs once that frame is on screen.
  watch(source, () => (waits() ? requestAnimationFrame(() => setTimeout(catchUp)) : catchUp()));
  return computed(() => (waits() ? painted.value : source()));
}
