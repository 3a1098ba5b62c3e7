import { z } from 'zod';

export const BACKUP_REASONS = ['automatic', 'manual', 'before-upgrade', 'before-restore'] as const;
export type BackupReason = (typeof BACKUP_REASONS)[number];

export interface Backup {
  /** When it was taken, in milliseconds since 1970. */
  id: number;
  reason: BackupReason;
  bytes: number;
}

export type StoreStatus =
  | { state: 'ready'; folder: string }
  /** The app runs on a new, empty store until the planner has answered. */
  | { state: 'damaged'; folder: string; setAsideAs: string; newestGoodBackup: Backup | null }
  | { state: 'unavailable'; folder: string; message: string };

export const backupRequests = {
  'store.status': z.strictObject({}),
  /** Carries on after damage without restoring anything. */
  'store.start-afresh': z.strictObject({}),
  'backups.list': z.strictObject({}),
  'backups.create': z.strictObject({}),
  'backups.restore': z.strictObject({ id: z.int().positive() }),
};

export interface BackupResponses {
  'store.status': StoreStatus;
  'store.start-afresh': null;
  /** Newest first. */
  'backups.list': Backup[];
  'backups.create': Backup;
  /** The backup of what was there before, which reverses this restore. */
  'backups.restore': Backup;
}
