import { existsSync } from 'node:fs';

/** Debian's package of that name. */
const PATH = '/usr/bin/chromium-headless-shell';

/** Chromium without its own windows, which the whole browser would build anew for each test. */
export function findHeadlessShell(): string | null {
  return !process.env.DUELINE_CHROMIUM && existsSync(PATH) ? PATH : null;
}
