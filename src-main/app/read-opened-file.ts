import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { OpenedFile } from '../../src-core/contract/session.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import { LIMITS } from '../../src-core/base/limits.ts';

export async function readOpenedFile(path: string): Promise<OpenedFile> {
  const refuse = (reason: string): never => {
    throw new DuelineError('bad-input', `Cannot open ${path}: ${reason}.`);
  };
  const file = await stat(path).catch(() => refuse('there is no such file'));
  if (!file.isFile()) refuse('it is not a file');
  if (file.size > LIMITS.fileBytes) refuse(`it is larger than ${LIMITS.fileBytes / 2 ** 20} MB`);
  const bytes = await readFile(path).catch(() => refuse('it cannot be read'));
  return { name: basename(path), base64: bytes.toString('base64') };
}
