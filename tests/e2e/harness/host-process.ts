import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { PACKAGE_FOLDER } from '../../../src-main/system/installation.ts';

export const LAUNCHER = join(PACKAGE_FOLDER, 'resources/launcher/dueline.cjs');
const OPEN_WITHOUT_WINDOW = [process.execPath, LAUNCHER, 'open', '--no-window'];

export interface HostProcess {
  url: string;
  pid: number;
  /** Sends the signal, and waits for the process to end. */
  stop(signal?: NodeJS.Signals): Promise<void>;
}

export async function printedAddress(output: Readable): Promise<string> {
  for await (const line of createInterface(output)) {
    const [url] = /http:\S+/.exec(line) ?? [];
    if (url) return url;
  }
  throw new Error('The browser host ended before it printed its address. Has it been built?');
}

/** Starts the built browser host, with no window, as `dueline open` does. */
export async function startHostProcess(
  dataFolder: string,
  { launch: [command, ...args] = OPEN_WITHOUT_WINDOW, chromium = '', locale = 'C' } = {},
): Promise<HostProcess> {
  const child = spawn(command, args, {
    env: {
      ...process.env,
      DUELINE_DATA_DIR: dataFolder,
      DUELINE_CHROMIUM: chromium,
      LC_ALL: locale.replace('-', '_'),
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  return {
    url: await printedAddress(child.stdout),
    pid: Number(child.pid),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
