import type { Page } from '@playwright/test';

const SCROLL_PER_FRAME = 40;

export type Shown = { selector: string; text: string };

/** Milliseconds, by the page's clock, from an input event to the end of the frame that shows its result. */
export async function timeToShow(
  page: Page,
  event: string,
  shown: Shown,
  act: () => Promise<void>,
): Promise<number> {
  const probe = await page.evaluateHandle(
    ({ event, selector, text }) => ({
      time: new Promise<number>((resolve, reject) => {
        setTimeout(() => reject(new Error(`${selector} never showed "${text}".`)), 30_000);
        const watch = ({ timeStamp }: Event) => {
          const look = () => {
            if (document.querySelector(selector)?.textContent.includes(text)) {
              // A task queued from an animation frame runs once that frame is painted.
              setTimeout(() => resolve(performance.now() - timeStamp));
            } else requestAnimationFrame(look);
          };
          requestAnimationFrame(look);
        };
        addEventListener(event, watch, { capture: true, once: true });
      }),
    }),
    { event, ...shown },
  );
  await act();
  return probe.evaluate(({ time }) => time);
}

/** The time between frames while the tallest scrolling element within `selector` scrolls down. */
export function frameTimes(page: Page, selector: string, frames: number): Promise<number[]> {
  return page.locator(selector).evaluate(
    async (root, { frames, step }) => {
      const [scroller] = [...root.querySelectorAll('*')]
        .filter((element) => /auto|scroll/.test(getComputedStyle(element).overflowY))
        .sort((a, b) => b.scrollHeight - a.scrollHeight);
      const nextFrame = () => new Promise(requestAnimationFrame).then(() => performance.now());
      const times: number[] = [];
      for (let previous = await nextFrame(); times.length < frames;) {
        scroller.scrollTop += step;
        const now = await nextFrame();
        times.push(now - previous);
        previous = now;
      }
      if (scroller.scrollTop === 0) throw new Error('Nothing scrolled.');
      return times;
    },
    { frames, step: SCROLL_PER_FRAME },
  );
}

/** The longest time between two frames while `act` runs. */
export async function longestFreeze(page: Page, act: () => Promise<void>): Promise<number> {
  const probe = await page.evaluateHandle(() => {
    const state = { longest: 0, previous: performance.now(), isOver: false };
    const tick = () => {
      const now = performance.now();
      state.longest = Math.max(state.longest, now - state.previous);
      state.previous = now;
      if (!state.isOver) requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
    return state;
  });
  await act();
  await page.waitForTimeout(500);
  return probe.evaluate((state) => {
    state.isOver = true;
    return state.longest;
  });
}
