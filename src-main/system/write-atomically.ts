import { randomUUID } from 'node:crypto';
import { realpath, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { DuelineError } from '../../src-core/base/errors.ts';
import { describeDiskError } from './disk-error.ts';
import { discardFile, onceReleased } from './once-released.ts';

/** Afterwards the file holds all of the new content or all of the old, whatever happens meanwhile. */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  try {
    const existing = await stat(path).catch(() => null);
    // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    if (existing && !existing.isFile()) await writeFile(path, content);
    else await replaceFile(existing ? await realpath(path) : path, content, existing?.mode);
  } catch (cause) {
    throw new DuelineError('storage', `Cannot write ${path}: ${describeDiskError(cause)}.`, {
      cause,
    });
  }
}

async function replaceFile(
  path: string,
  content: Uint8Array | string,
  mode?: number,
): Promise<void> {
  const draft = join(dirname(path), `.dueline-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, content, { flag: 'wx', flush: true, mode });
    await onceReleased(() => rename(draft, path));
  } catch (error) {
    await discardFile(draft);
    throw error;
  }
}
