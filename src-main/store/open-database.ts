import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { onceReleased } from '../system/once-released.ts';
import { timeForFileName, type BackupFolder } from './backup-folder.ts';
import { configure, connect, examine, migrate, versionOf, withDatabase } from './database.ts';

export interface OpenedDatabase {
  db: Database;
  /** The new name of the file that was found damaged. */
  setAsideAs: string | null;
}

/** Creates, or checks and upgrades, the folder's database. */
export async function openDatabase(
  folder: string,
  backups: BackupFolder,
  migrations: readonly string[],
): Promise<OpenedDatabase> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = join(folder, 'dueline.db');
  const found = existsSync(file)
    ? withDatabase(file, (db) => examine(db, migrations.length))
    : null;
  // An empty file beside backups was once a store.
  const isDamaged = found === 'damaged' || (found === 'empty' && backups.list().length > 0);
  const setAsideAs = isDamaged ? await setAside(file, folder) : null;

  const db = connect(file);
  try {
    configure(db);
    const version = versionOf(db);
    if (version > 0 && version < migrations.length) await backups.create(db, 'before-upgrade');
    migrate(db, migrations);
    return { db, setAsideAs };
  } catch (error) {
    db.close();
    throw error;
  }
}

async function setAside(file: string, folder: string): Promise<string> {
  const aside = join(folder, `damaged-${timeForFileName(Date.now())}.db`);
  if (existsSync(`${file}-journal`))
    await onceReleased(() => renameSync(`${file}-journal`, `${aside}-journal`));
  await onceReleased(() => renameSync(file, aside));
  return basename(aside);
}
