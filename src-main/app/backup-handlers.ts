import type { Handlers } from '../../src-core/contract/api.ts';
import type { Backup, backupRequests, StoreStatus } from '../../src-core/contract/backups.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import type { AppContext } from './context.ts';
import type { Solves } from './solves.ts';

export function backupHandlers(
  { store }: AppContext,
  solves: Solves,
): Handlers<keyof typeof backupRequests> {
  const { folder, backups } = store;
  return {
    'store.status'(): StoreStatus {
      const setAsideAs = store.damagedFile();
      if (!setAsideAs) return { state: 'ready', folder };
      return { state: 'damaged', folder, setAsideAs, newestGoodBackup: backups.newestGood() };
    },
    'store.start-afresh'(): null {
      store.dismissDamage();
      return null;
    },
    'backups.list': () => backups.list(),
    'backups.create': () => backups.create('manual'),
    'backups.restore'({ id }): Promise<Backup> {
      if (solves.isBusy())
        throw new DuelineError('conflict', 'Stop optimising first, and then restore the backup.');
      return backups.restore(id);
    },
  };
}
