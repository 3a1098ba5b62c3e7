import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { BACKUP_REASONS, type Backup, type BackupReason } from '../../src-core/contract/backups.ts';
import { discardFile, onceReleased } from '../system/once-released.ts';
import { HOUR_MS, surplusBackups } from './backup-rotation.ts';

const FILE_NAME = /^dueline-(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)-([a-z-]+)\.db$/;
const DRAFT_PREFIX = 'draft-';

/** A time as Windows allows it in a file's name. */
export function timeForFileName(time: number): string {
  return new Date(time).toISOString().replaceAll(':', '-');
}

/** Each backup is a whole store, whose name says when and why it was taken. */
export class BackupFolder {
  readonly #folder: string;

  constructor(dataFolder: string) {
    this.#folder = join(dataFolder, 'backups');
  }

  /** Newest first. */
  list(): Backup[] {
    if (!existsSync(this.#folder)) return [];
    return readdirSync(this.#folder)
      .flatMap((name) => this.#describe(name) ?? [])
      .sort((a, b) => b.id - a.id);
  }

  pathOf({ id, reason }: Pick<Backup, 'id' | 'reason'>): string {
    return join(this.#folder, `dueline-${timeForFileName(id)}-${reason}.db`);
  }

  /** Copies a few pages at a time, so that the app carries on meanwhile. */
  async create(db: Database, reason: BackupReason): Promise<Backup> {
    const backup = await this.withDraft(async (draft) => {
      await db.backup(draft);
      return onceReleased(() => this.#adopt(draft, reason));
    });
    await this.#tidy(backup);
    return backup;
  }

  /** Lends a path for unfinished work, which is never taken for a backup. */
  async withDraft<Result>(work: (path: string) => Promise<Result>): Promise<Result> {
    mkdirSync(this.#folder, { recursive: true });
    const path = join(this.#folder, `${DRAFT_PREFIX}${randomUUID()}`);
    try {
      return await work(path);
    } finally {
      await discardFile(path);
    }
  }

  /** In one synchronous step, so that no two backups take the same id. */
  #adopt(draft: string, reason: BackupReason): Backup {
    const taken = new Set(this.list().map(({ id }) => id));
    let id = Date.now();
    while (taken.has(id)) id++;
    const backup = { id, reason, bytes: statSync(draft).size };
    renameSync(draft, this.pathOf(backup));
    return backup;
  }

  #describe(name: string): Backup | null {
    const [, hour, minute, second, suffix] = FILE_NAME.exec(name) ?? [];
    const reason = BACKUP_REASONS.find((known) => known === suffix);
    const id = Date.parse(`${hour}:${minute}:${second}`);
    const file = statSync(join(this.#folder, name), { throwIfNoEntry: false });
    return reason && file && id > 0 ? { id, reason, bytes: file.size } : null;
  }

  async #tidy(justTaken: Backup): Promise<void> {
    for (const backup of surplusBackups(this.list())) {
      if (backup.id !== justTaken.id) await discardFile(this.pathOf(backup));
    }
    for (const name of readdirSync(this.#folder).filter((file) => file.startsWith(DRAFT_PREFIX))) {
      const path = join(this.#folder, name);
      const draft = statSync(path, { throwIfNoEntry: false });
      // A recent draft may be another process's work in progress.
      if (draft && draft.ctimeMs < Date.now() - HOUR_MS) await discardFile(path);
    }
  }
}
