import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };

// Two folders below the package's root, both as source and when bundled into out/main.
const ROOT = resolve(import.meta.dirname, '..', '..');
const IS_BUNDLED = !import.meta.filename.endsWith('.ts');

export const APP_VERSION: string = manifest.version;
export const WORKER_FILE = join(
  ROOT,
  IS_BUNDLED ? 'out/main/worker.cjs' : 'src-main/solver/worker.ts',
);
export const FILE_WORKER_FILE = join(
  ROOT,
  IS_BUNDLED ? 'out/main/file-worker.cjs' : 'src-main/files/file-worker.ts',
);
export const PRELOAD_FILE = join(ROOT, 'out/preload/preload.cjs');
export const RENDERER_FOLDER = join(ROOT, 'out/renderer');
export const ICON_FILE = join(ROOT, 'resources/icons/icon.png');
export const PACKAGE_FOLDER = ROOT;

/** The same for every host, so that all of them see the same scenarios. */
export function dataFolder(): string {
  const { DUELINE_DATA_DIR, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (DUELINE_DATA_DIR) return resolve(DUELINE_DATA_DIR);
  switch (process.platform) {
    case 'win32':
      return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Dueline');
    case 'darwin':
      return join(homedir(), 'Library', 'Application Support', 'Dueline');
    default:
      return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Dueline');
  }
}
