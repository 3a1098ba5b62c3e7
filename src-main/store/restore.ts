import { copyFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import type { Backup } from '../../src-core/contract/backups.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import type { BackupFolder } from './backup-folder.ts';
import type { Connection } from './connection.ts';
import { examine, foreignCommits, migrate, withDatabase } from './database.ts';

const RESTORED_TABLES = ['inputs', 'scenarios', 'runs', 'run_results'];

/** Whether a backup can be restored, down to the checksum of every input and run in it. */
export function isGoodBackup(path: string, knownVersion: number): boolean {
  try {
    return withDatabase(path, (db) => {
      if (examine(db, knownVersion) !== 'sound') return false;
      const packed = db.prepare<[], Buffer>(
        'SELECT content FROM inputs UNION ALL SELECT content FROM run_results',
      );
      for (const content of packed.pluck().iterate()) gunzipSync(content);
      return true;
    });
  } catch {
    return false;
  }
}

/**
 * Replaces the rows and not the file, in one transaction: a kill leaves one state or the other,
 * and other processes keep a live connection. Returns the backup that reverses it.
 */
export function restore(
  connection: Connection,
  backups: BackupFolder,
  backup: Backup,
  migrations: readonly string[],
): Promise<Backup> {
  const { db, write } = connection;
  return backups.withDraft(async (draft) => {
    await copyFile(backups.pathOf(backup), draft);
    if (!isGoodBackup(draft, migrations.length)) {
      throw new DuelineError(
        'storage',
        'That backup is damaged, or from a newer version. Nothing has been changed.',
      );
    }
    withDatabase(draft, (copy) => migrate(copy, migrations));

    const commitsBefore = foreignCommits(db);
    const reversal = await backups.create(db, 'before-restore');
    db.prepare('ATTACH ? AS backup').run(draft);
    try {
      write(() => {
        if (foreignCommits(db) !== commitsBefore) {
          throw new DuelineError('conflict', 'Another window saved just now. Try again.');
        }
        copyRows(connection);
      });
    } finally {
      db.exec('DETACH backup');
    }
    return reversal;
  });
}

function copyRows({ db }: Connection): void {
  const highestRevision = db
    .prepare('SELECT coalesce(max(revision), 0) FROM main.scenarios')
    .pluck()
    .get();
  db.pragma('defer_foreign_keys = ON');
  db.exec('DELETE FROM main.checkpoints');
  for (const table of RESTORED_TABLES.toReversed()) db.exec(`DELETE FROM main.${table}`);
  for (const table of RESTORED_TABLES)
    db.exec(`INSERT INTO main.${table} SELECT * FROM backup.${table}`);
  db.exec('INSERT OR IGNORE INTO main.preferences SELECT * FROM backup.preferences');
  // A window that still shows the old state must get a conflict, and not overwrite the restore.
  db.prepare('UPDATE main.scenarios SET revision = max(revision, ?) + 1').run(highestRevision);
}
