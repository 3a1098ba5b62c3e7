import { statSync } from 'node:fs';
import type { Backup, BackupReason } from '../../src-core/contract/backups.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import { BackupFolder } from './backup-folder.ts';
import { isBackupDue } from './backup-rotation.ts';
import { checkpointTable, type CheckpointTable } from './checkpoint-table.ts';
import { createConnection, type Transaction } from './connection.ts';
import { MIGRATIONS } from './migrations.ts';
import { openDatabase } from './open-database.ts';
import { preferenceTable, type PreferenceTable } from './preference-table.ts';
import { isGoodBackup, restore } from './restore.ts';
import { runTable, type RunTable } from './run-table.ts';
import { scenarioTable, type ScenarioTable } from './scenario-table.ts';

const DAMAGE_KEY = 'store.setAsideAs';

export interface Store {
  folder: string;
  scenarios: ScenarioTable;
  runs: RunTable;
  checkpoints: CheckpointTable;
  preferences: PreferenceTable;
  backups: {
    list(): Backup[];
    newestGood(): Backup | null;
    create(reason: BackupReason): Promise<Backup>;
    createIfDue(pauseMs: number): Promise<void>;
    /** Returns the backup that reverses it. */
    restore(id: number): Promise<Backup>;
  };
  /** Stays set, across restarts, until the planner restores a backup or chooses not to. */
  damagedFile(): string | null;
  dismissDamage(): void;
  transaction: Transaction;
  close(): void;
}

export async function openStore(folder: string, migrations = MIGRATIONS): Promise<Store> {
  const backups = new BackupFolder(folder);
  const { db, setAsideAs } = await openDatabase(folder, backups, migrations);
  const connection = createConnection(db, migrations.length);
  const scenarios = scenarioTable(connection);
  const preferences = preferenceTable(connection);
  if (setAsideAs) preferences.set(DAMAGE_KEY, setAsideAs);

  const dismissDamage = (): void => preferences.set(DAMAGE_KEY, null);

  return {
    folder,
    scenarios,
    runs: runTable(connection),
    checkpoints: checkpointTable(connection),
    preferences,
    backups: {
      list: () => backups.list(),
      newestGood: () =>
        backups
          .list()
          // What a restore replaced is a state that the planner did not want, or an empty one.
          .filter(({ reason }) => reason !== 'before-restore')
          .find((backup) => isGoodBackup(backups.pathOf(backup), migrations.length)) ?? null,
      create: (reason) => backups.create(db, reason),
      async createIfDue(pauseMs): Promise<void> {
        // Copies of an empty store would only push good ones out.
        if (scenarios.all().length === 0) return;
        if (isBackupDue(backups.list(), statSync(db.name).mtimeMs, Date.now(), pauseMs))
          await backups.create(db, 'automatic');
      },
      async restore(id): Promise<Backup> {
        const backup = backups.list().find((candidate) => candidate.id === id);
        if (!backup) throw new DuelineError('not-found', 'That backup no longer exists.');
        const reversal = await restore(connection, backups, backup, migrations);
        dismissDamage();
        return reversal;
      },
    },
    damagedFile(): string | null {
      const name = preferences.get(DAMAGE_KEY);
      return typeof name === 'string' ? name : null;
    },
    dismissDamage,
    transaction: connection.write,
    close: () => db.close(),
  };
}
