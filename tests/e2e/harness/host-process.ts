import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PACKAGE_FOLDER } from '../../../src-main/system/installation.ts';

export const LAUNCHER = join(PACKAGE_FOLDER, 'resources/launcher/dueline.cjs');
const OPEN_WITHOUT_WINDOW = [process.execPath, LAUNCHER, 'open', '--no-window'];

export interface HostProcess {
  url: string;
  pid: number;
  /** Sends the signal, and waits for the process to end. */
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts the built browser host, with no window, as `dueline open` does. */
export async function startHostProcess(
  dataFolder: string,
  { launch: [command, ...args] = OPEN_WITHOUT_WINDOW, chromium = '' } = {},
): Promise<HostProcess> {
  const child = spawn(command, args, {
    env: { ...process.env, DUELINE_DATA_DIR: dataFolder, DUELINE_CHROMIUM: chromium },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  for await (const line of createInterface(child.stdout)) {
    const [url] = /http:\S+/.exec(line) ?? [];
    if (!url || !child.pid) continue;
    return {
      url,
      pid: child.pid,
      async stop(signal = 'SIGTERM') {
        child.kill(signal);
        await exited;
      },
    };
  }
  throw new Error('The browser host ended before it printed its address. Has it been built?');
}
