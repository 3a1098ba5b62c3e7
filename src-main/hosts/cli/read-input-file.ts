import { createReadStream } from 'node:fs';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { describeDiskError, errorCode } from '../../system/disk-error.ts';
import { checkSize } from '../../files/file-limits.ts';
import { readContent, type FileContent, type ReadOptions } from '../../files/read-content.ts';
import { runFileTask } from '../../files/run-file-task.ts';

export const STANDARD_INPUT = '-';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

/** The computer's locale is left out on purpose: a file reads the same on every machine. */
export async function readInputFile(
  path: string,
  options: Omit<ReadOptions, 'locale'>,
): Promise<FileContent> {
  return readContent(await readBytes(path), { ...options, locale: 'en' }, (content) =>
    runFileTask('readWorkbook', content),
  );
}

/** Begins every line of a refusal with the file that it is about. */
export async function aboutFile<Value>(path: string, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (cause) {
    if (!(cause instanceof DuelineError)) throw cause;
    const name = path === STANDARD_INPUT ? 'standard input' : path;
    throw new DuelineError(
      cause.code,
      cause.message.replace(/^/gm, () => `${name}: `),
      { cause },
    );
  }
}

/** A pipe has no size to ask for, so the limit is kept while reading. */
async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
      size += (chunk as Buffer).length;
      checkSize('fileBytes', size);
      chunks.push(chunk as Buffer);
    }
  } catch (cause) {
    if (cause instanceof DuelineError) throw cause;
    throw new DuelineError(
      'bad-input',
      CAUSES[errorCode(cause)] ?? `Cannot read it: ${describeDiskError(cause)}.`,
      { cause },
    );
  }
  return Buffer.concat(chunks);
}
