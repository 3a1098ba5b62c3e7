import { shallowRef, watch, type Ref } from 'vue';

export interface Viewport {
  width: Readonly<Ref<number>>;
  height: Readonly<Ref<number>>;
  scrollTop: Readonly<Ref<number>>;
  /** Updates `scrollTop` at once, where the scroll event would come a frame later. */
  scrollBy(pixels: number): void;
}

/** The size and the position of what a scrolling element shows. */
export function useViewport(scroller: Readonly<Ref<HTMLElement | null>>): Viewport {
  const [width, height, scrollTop] = [shallowRef(0), shallowRef(0), shallowRef(0)];

  function readPosition(): void {
    scrollTop.value = scroller.value?.scrollTop ?? 0;
  }

  watch(scroller, (element, _, onCleanup) => {
    if (!element) return void (width.value = height.value = scrollTop.value = 0);
    const observer = new ResizeObserver(() => {
      width.value = element.clientWidth;
      height.value = element.clientHeight;
      readPosition();
    });
    observer.observe(element);
    element.addEventListener('scroll', readPosition, { passive: true });
    onCleanup(() => observer.disconnect());
  });

  function scrollBy(pixels: number): void {
    scroller.value?.scrollBy(0, pixels);
    readPosition();
  }

  return { width, height, scrollTop, scrollBy };
}
