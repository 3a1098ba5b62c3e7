import { toErrorData } from '../../src-core/base/errors.ts';

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, 'the disk is full'],
  [/^(EROFS|EACCES|SQLITE_READONLY|SQLITE_PERM)/, 'the folder or file is read-only'],
  [/^(EPERM|SQLITE_CANTOPEN)/, 'the folder or file is read-only, or open in another program'],
  [/^(EBUSY|SQLITE_BUSY|SQLITE_LOCKED)/, 'another program is using the file'],
  [/^(ENOENT|ENOTDIR|EEXIST)/, 'there is no such folder'],
  [/^EISDIR/, 'that is a folder'],
  [/^(EIO|SQLITE_IOERR)/, 'the disk is full or failing'],
];

/** The code of a failure in Node or SQLite, or an empty string. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function isDiskError(error: unknown): boolean {
  return CAUSES.some(([code]) => code.test(errorCode(error)));
}

/** The cause, in words that fit after a colon. */
export function describeDiskError(error: unknown): string {
  return CAUSES.find(([code]) => code.test(errorCode(error)))?.[1] ?? toErrorData(error).message;
}
