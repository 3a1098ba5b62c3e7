/** In milliseconds. */
export interface Clock {
  now(): number;
  /** Calls back once at that time, and returns a way to call it off. */
  at(time: number, callback: () => void): () => void;
}

export const STEADY_CLOCK: Clock = {
  now: () => performance.now(),
  at(time, callback) {
    const timer = setTimeout(callback, Math.max(0, time - performance.now()));
    return () => clearTimeout(timer);
  },
};
