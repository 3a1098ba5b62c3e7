import { WINDOW_SIZE_KEY, windowSizeFrom } from '../../../src-core/contract/window-size.ts';
import { dataFolder } from '../../system/installation.ts';
import type { EventStreams } from './event-streams.ts';
import { hasDisplay, openWindow } from './open-window.ts';
import { startServer } from './start-server.ts';

/** Long enough for a page to reload. */
const SECONDS_WITHOUT_WINDOW = 10;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Resolves after Ctrl-C, or once the window that it opened has been closed. */
export async function runBrowserHost({
  window,
  file,
}: {
  window: boolean;
  file?: string;
}): Promise<void> {
  const folder = dataFolder();
  const { app, gate, streams, close } = await startServer(folder);
  if (file) app.openFile(file);

  const { promise: ended, resolve: end } = Promise.withResolvers<unknown>();
  for (const signal of STOP_SIGNALS) process.on(signal, end);
  console.log(`Dueline is running at ${gate.url}\nPress Ctrl-C to stop it.`);
  if (window && hasDisplay()) {
    openWindow(gate, folder, windowSizeFrom(app.memory.get(WINDOW_SIZE_KEY)));
    whenLastWindowCloses(streams, () => end(null));
  }
  await ended;
  await close();
}

function whenLastWindowCloses(streams: EventStreams, then: () => void): void {
  let secondsLeft = Infinity;
  setInterval(() => {
    secondsLeft = streams.windowCount > 0 ? SECONDS_WITHOUT_WINDOW : secondsLeft - 1;
    if (secondsLeft === 0) then();
  }, 1_000).unref();
}
