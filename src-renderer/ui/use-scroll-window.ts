import { computed, type Ref } from 'vue';
import { useViewport, type Viewport } from './use-viewport.ts';

export interface ScrollWindow extends Viewport {
  /** The indexes of the items in view, and of a few on each side. */
  indexes: Readonly<Ref<number[]>>;
}

/** For a long list of equally tall items, of which only those in view are drawn. */
export function useScrollWindow(
  scroller: Readonly<Ref<HTMLElement | null>>,
  items: { count(): number; height(): number; spare: number },
): ScrollWindow {
  const viewport = useViewport(scroller);
  const { height, scrollTop } = viewport;
  const indexes = computed(() => {
    const length = Math.ceil(height.value / items.height()) + 1 + 2 * items.spare;
    const wanted = Math.floor(scrollTop.value / items.height()) - items.spare;
    const first = Math.max(0, Math.min(wanted, items.count() - length));
    return Array.from({ length: Math.min(length, items.count()) }, (_, index) => first + index);
  });
  return { ...viewport, indexes };
}
