import { DuelineError } from '../../src-core/base/errors.ts';
import { describeDiskError, errorCode, isDiskError } from '../system/disk-error.ts';

export const DAMAGE_ADVICE =
  'Part of the stored data is damaged. Start Dueline again, or restore a copy from File → Backups.';

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error));
}

/** Puts a failure of the disk or the database into the planner's words, and passes any other on. */
export function explainStoreError(error: unknown, folder: string): unknown {
  if (isDamage(error)) return new DuelineError('storage', DAMAGE_ADVICE, { cause: error });
  if (!isDiskError(error)) return error;
  const message = `Dueline cannot store anything in ${folder}: ${describeDiskError(error)}.`;
  return new DuelineError('storage', message, { cause: error });
}
