import { computed, shallowRef, watch, type Ref } from 'vue';

export interface ScrollWindow {
  /** The indexes of the items in view, and of a few on each side. */
  indexes: Readonly<Ref<number[]>>;
  width: Readonly<Ref<number>>;
  height: Readonly<Ref<number>>;
  scrollTop: Readonly<Ref<number>>;
}

/** For a long list of equally tall items, of which only those in view are drawn. */
export function useScrollWindow(
  scroller: Readonly<Ref<HTMLElement | null>>,
  items: { count(): number; height(): number; spare: number },
): ScrollWindow {
  const [width, height, scrollTop] = [shallowRef(0), shallowRef(0), shallowRef(0)];

  watch(scroller, (element, _, onCleanup) => {
    if (!element) return;
    const measure = (): void => {
      width.value = element.clientWidth;
      height.value = element.clientHeight;
      scrollTop.value = element.scrollTop;
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    onCleanup(() => observer.disconnect());
  });

  const indexes = computed(() => {
    const length = Math.ceil(height.value / items.height()) + 1 + 2 * items.spare;
    const wanted = Math.floor(scrollTop.value / items.height()) - items.spare;
    const first = Math.max(0, Math.min(wanted, items.count() - length));
    return Array.from({ length: Math.min(length, items.count()) }, (_, index) => first + index);
  });
  return { indexes, width, height, scrollTop };
}
