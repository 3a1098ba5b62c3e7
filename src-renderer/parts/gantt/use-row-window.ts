import { computed, type Ref } from 'vue';
import { useViewport, type Viewport } from '../../ui/use-viewport.ts';
import { clamp } from './time-range.ts';

export const ROW_HEIGHT = 26;

/** Which of many rows lie in a scrolling element's view. Only those are drawn. */
export interface RowWindow extends Viewport {
  first: Readonly<Ref<number>>;
  /** How many rows fit, counting those partly seen. */
  capacity: Readonly<Ref<number>>;
  topOf(position: number): number;
  reveal(position: number): void;
  /** The row at a pointer's height, which may lie outside the list. */
  positionAt(clientY: number): number;
}

export function useRowWindow(scroller: Readonly<Ref<HTMLElement | null>>): RowWindow {
  const viewport = useViewport(scroller);
  const { scrollTop, height, scrollBy } = viewport;
  const topOf = (position: number): number => position * ROW_HEIGHT - scrollTop.value;

  function reveal(position: number): void {
    const top = topOf(position);
    const lowest = height.value - ROW_HEIGHT;
    const overshoot = top - clamp(top, 0, lowest);
    // A neighbour is nudged into view. A row from further off lands in the middle.
    scrollBy(Math.abs(overshoot) > 2 * ROW_HEIGHT ? top - lowest / 2 : overshoot);
  }

  function positionAt(clientY: number): number {
    const top = scroller.value?.getBoundingClientRect().top ?? 0;
    return Math.floor((clientY - top + scrollTop.value) / ROW_HEIGHT);
  }

  return {
    ...viewport,
    first: computed(() => Math.floor(scrollTop.value / ROW_HEIGHT)),
    capacity: computed(() => Math.ceil(height.value / ROW_HEIGHT) + 1),
    topOf,
    reveal,
    positionAt,
  };
}
