import { computed, type Ref } from 'vue';
import { clamp } from '../../../src-core/base/clamp.ts';
import { useViewport, type Viewport } from '../../ui/use-viewport.ts';

export const ROW_HEIGHT = 26;

/** Which of many rows lie in a scrolling element's view. Only those are drawn. */
export interface RowWindow extends Viewport {
  rowHeight: Readonly<Ref<number>>;
  first: Readonly<Ref<number>>;
  /** How many rows fit, counting those partly seen. */
  capacity: Readonly<Ref<number>>;
  topOf(position: number): number;
  shows(position: number): boolean;
  reveal(position: number): void;
  /** The row at a pointer's height, which may lie outside the list. */
  positionAt(clientY: number): number;
}

export function useRowWindow(
  scroller: Readonly<Ref<HTMLElement | null>>,
  heightOfRow: () => number = () => ROW_HEIGHT,
): RowWindow {
  const viewport = useViewport(scroller);
  const { scrollTop, height, scrollBy } = viewport;
  const rowHeight = computed(heightOfRow);
  const topOf = (position: number): number => position * rowHeight.value - scrollTop.value;

  function reveal(position: number): void {
    const top = topOf(position);
    const lowest = height.value - rowHeight.value;
    const overshoot = top - clamp(top, 0, lowest);
    // A neighbour is nudged into view. A row from further off lands in the middle.
    scrollBy(Math.abs(overshoot) > 2 * rowHeight.value ? top - lowest / 2 : overshoot);
  }

  function positionAt(clientY: number): number {
    const top = scroller.value?.getBoundingClientRect().top ?? 0;
    return Math.floor((clientY - top + scrollTop.value) / rowHeight.value);
  }

  return {
    ...viewport,
    rowHeight,
    first: computed(() => Math.floor(scrollTop.value / rowHeight.value)),
    capacity: computed(() => Math.ceil(height.value / rowHeight.value) + 1),
    topOf,
    shows: (position) => topOf(position) > -rowHeight.value && topOf(position) < height.value,
    reveal,
    positionAt,
  };
}
