import { rm } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { errorCode } from './disk-error.ts';

const PAUSES_MS = [20, 50, 100, 200, 400, 800, 1_600];
const HELD = ['EPERM', 'EBUSY', 'EACCES'];

/**
 * For a rename or a delete. On Windows a virus scanner holds each new file for a moment, and both
 * fail meanwhile. This tries again for about three seconds.
 */
export async function onceReleased<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  for (const pause of PAUSES_MS) {
    try {
      return await work();
    } catch (error) {
      if (!HELD.includes(errorCode(error))) throw error;
    }
    await setTimeout(pause);
  }
  return work();
}

/** Tidying up must not spoil the work that it follows, so a file that stays held is left. */
export async function discardFile(path: string): Promise<void> {
  await onceReleased(() => rm(path, { force: true })).catch(() => undefined);
}
