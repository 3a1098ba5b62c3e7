import { spawn } from 'node:child_process';
import { join } from 'node:path';
import type { WindowSize } from '../../../src-core/contract/window-size.ts';
import { findChromium, QUIET_FLAGS } from './find-chromium.ts';
import type { Gate } from './gate.ts';

const START_UP_MS = 10_000;

/** Opens an app window in Chromium or Edge, or else a tab of the default browser. */
export function openWindow(gate: Gate, dataFolder: string, size: WindowSize): void {
  const chromium = findChromium();
  if (!chromium) return openDefaultBrowser(gate.ticketUrl());
  const flags = [
    ...QUIET_FLAGS,
    // Otherwise a bar across the window warns about the flag that keeps it offline.
    '--test-type',
    `--user-data-dir=${join(dataFolder, 'browser')}`,
    `--window-size=${size.width},${size.height}`,
    `--app=${gate.ticketUrl()}`,
  ];
  const startedAt = Date.now();
  launch(chromium, flags, () => {
    if (Date.now() - startedAt < START_UP_MS) openDefaultBrowser(gate.ticketUrl());
  });
}

export function hasDisplay(): boolean {
  const { platform, env } = process;
  return (
    platform === 'win32' ||
    platform === 'darwin' ||
    Boolean(env['DISPLAY'] || env['WAYLAND_DISPLAY'])
  );
}

function openDefaultBrowser(url: string): void {
  const advise = (): void =>
    console.error('No browser could be started. Open the address above in one.');
  if (process.platform === 'win32')
    launch('rundll32', ['url.dll,FileProtocolHandler', url], advise);
  else launch(process.platform === 'darwin' ? 'open' : 'xdg-open', [url], advise);
}

/** Detached, so that Ctrl-C in the terminal does not take unsaved work off the screen. */
function launch(command: string, args: string[], onFailure: () => void): void {
  const child = spawn(command, args, { stdio: 'ignore', detached: true });
  child.on('error', onFailure);
  child.on('exit', (code) => code !== 0 && onFailure());
  child.unref();
}
