import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';

/** The text being typed in a cell or a field, which is not part of the scenario until it is entered. */
export const useTypingStore = defineStore('typing', () => {
  const enterText = shallowRef<(() => void) | null>(null);

  function begin(enter: () => void): void {
    enterText.value = enter;
  }

  function end(): void {
    enterText.value = null;
  }

  /** Enters the text now, ahead of a save, a solve or the window's closing. */
  function finish(): void {
    const enter = enterText.value;
    end();
    enter?.();
  }

  return { isTyping: computed(() => enterText.value !== null), begin, end, finish };
});
