import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Turn off the browser's own traffic and first-run screens, in the profiles that are ours. */
export const QUIET_FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Chromium refuses to start as root otherwise.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** An installed Chromium, Chrome or Edge. `DUELINE_CHROMIUM` names one that is elsewhere. */
export function findChromium(): string | null {
  const { DUELINE_CHROMIUM } = process.env;
  return (
    (DUELINE_CHROMIUM ? [DUELINE_CHROMIUM] : usualPlaces()).find((path) => existsSync(path)) ?? null
  );
}

function usualPlaces(): string[] {
  const { env, platform } = process;
  if (platform === 'darwin') {
    return ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    );
  }
  const [folders, names] =
    platform === 'win32'
      ? [
          [env['ProgramFiles'], env['ProgramFiles(x86)'], env['LOCALAPPDATA']],
          ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
        ]
      : [
          env['PATH']?.split(delimiter) ?? [],
          ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'],
        ];
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
}
