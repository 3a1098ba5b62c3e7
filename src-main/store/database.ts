import Sqlite, { type Database } from 'better-sqlite3';
import { DuelineError } from '../../src-core/base/errors.ts';
import { isDamage } from './store-error.ts';

/** "Duel" in ASCII. */
const APPLICATION_ID = 0x4475656c;

export function connect(file: string): Database {
  return new Sqlite(file, { timeout: 5_000 });
}

export function withDatabase<Result>(file: string, work: (db: Database) => Result): Result {
  const db = connect(file);
  try {
    return work(db);
  } finally {
    db.close();
  }
}

/**
 * SQLite's default rollback journal is kept: the store is then one file, which can be copied, set
 * aside, read in a read-only folder, and kept in a home folder on a network drive.
 */
export function configure(db: Database): void {
  db.pragma('synchronous = EXTRA');
  db.pragma('fullfsync = ON');
  db.pragma('foreign_keys = ON');
}

export function versionOf(db: Database): number {
  return Number(db.pragma('user_version', { simple: true }));
}

/** Goes up when another connection commits. */
export function foreignCommits(db: Database): number {
  return Number(db.pragma('data_version', { simple: true }));
}

export function refuseIfNewer(db: Database, knownVersion: number): void {
  if (versionOf(db) <= knownVersion) return;
  throw new DuelineError(
    'storage',
    'Your scenarios were last saved by a newer version of Dueline, and have been left untouched. ' +
      'Install the newer version to open them.',
  );
}

/** Only reads. A store from a newer version is refused before anything else in it is looked at. */
export function examine(db: Database, knownVersion: number): 'sound' | 'empty' | 'damaged' {
  try {
    return db.transaction(() => {
      if (db.pragma('page_count', { simple: true }) === 0) return 'empty';
      if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) return 'damaged';
      refuseIfNewer(db, knownVersion);
      return db.pragma('integrity_check(1)', { simple: true }) === 'ok' ? 'sound' : 'damaged';
    })();
  } catch (error) {
    if (isDamage(error)) return 'damaged';
    throw error;
  }
}

/** All steps or none. */
export function migrate(db: Database, migrations: readonly string[]): void {
  if (versionOf(db) === migrations.length) return;
  db.transaction(() => {
    // Read again under the lock, as another process may have been here first.
    refuseIfNewer(db, migrations.length);
    for (const step of migrations.slice(versionOf(db))) db.exec(step);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
