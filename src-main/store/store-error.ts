import { DuelineError, toErrorData } from '../../src-core/base/errors.ts';
import { describeDiskError, errorCode, isDiskError } from '../system/disk-error.ts';

export const DAMAGE_ADVICE =
  'Part of the stored data is damaged. Start Dueline again, or restore a copy from File → Backups.';

const LEAST_SYSTEMS =
  'Dueline’s database cannot run on this system. It needs Windows 10, macOS 13, or a Linux with ' +
  'glibc 2.34, such as Ubuntu 22.04, Debian 12 or RHEL 9, or any later one, on 64 bits. ' +
  'Nothing that is stored has been changed.';

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error));
}

/** Puts a failure of the disk or the database into the planner's words, and passes any other on. */
export function explainStoreError(error: unknown, folder: string): unknown {
  if (isDamage(error)) return new DuelineError('storage', DAMAGE_ADVICE, { cause: error });
  // SQLite's binary was refused, or there is none for this processor.
  if (['ERR_DLOPEN_FAILED', 'MODULE_NOT_FOUND'].includes(errorCode(error))) {
    const [detail] = toErrorData(error).message.split('\n');
    return new DuelineError('storage', `${LEAST_SYSTEMS} The system said: ${detail}`, {
      cause: error,
    });
  }
  if (!isDiskError(error)) return error;
  const message = `Dueline cannot store anything in ${folder}: ${describeDiskError(error)}.`;
  return new DuelineError('storage', message, { cause: error });
}
