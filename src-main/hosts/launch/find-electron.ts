import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_FOLDER } from '../../system/installation.ts';

export const ELECTRON_PACKAGE = join(PACKAGE_FOLDER, 'node_modules', 'electron');

/** Electron's binary, if it is there. Importing `electron` to ask would start a download. */
export function findElectron(): string | null {
  const pointer = join(ELECTRON_PACKAGE, 'path.txt');
  if (!existsSync(pointer)) return null;
  const binary = join(ELECTRON_PACKAGE, 'dist', readFileSync(pointer, 'utf8').trim());
  return existsSync(binary) ? binary : null;
}
