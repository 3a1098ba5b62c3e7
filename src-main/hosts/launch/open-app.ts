import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { PACKAGE_FOLDER } from '../../system/installation.ts';
import { readOpenedFile } from '../../app/read-opened-file.ts';
import { hasDisplay } from '../browser/open-window.ts';
import { runBrowserHost } from '../browser/run-browser-host.ts';
import { findElectron } from './find-electron.ts';

const START_UP_MS = 10_000;

export interface OpenOptions {
  /** Use the browser host even where Electron is installed. */
  browser: boolean;
  /** False only prints the browser host's address. */
  window: boolean;
  file?: string;
}

/** Resolves when the app has ended. */
export async function openApp({ browser, window, file }: OpenOptions): Promise<void> {
  // A mistyped name is best reported in the terminal where it was typed.
  if (file) await readOpenedFile(file);
  const electron = !browser && window && hasDisplay() ? findElectron() : null;
  if (electron) {
    if (await runElectron(electron, file)) return;
    console.error('Electron could not start, so Dueline opens in a browser window.');
  }
  await runBrowserHost({ window, file });
}

/** False where it failed to start. */
async function runElectron(binary: string, file: string | undefined): Promise<boolean> {
  const startedAt = Date.now();
  const child = spawn(binary, [PACKAGE_FOLDER, ...(file ? [resolve(file)] : [])], {
    stdio: 'inherit',
    // Editors built on Electron set this in their terminals.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  process.once('SIGTERM', () => child.kill());
  const [code] = await once(child, 'exit').catch(() => [1]);
  return code === 0 || child.killed || Date.now() - startedAt > START_UP_MS;
}
