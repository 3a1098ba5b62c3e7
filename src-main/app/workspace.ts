import { describeDiskError } from '../system/disk-error.ts';
import { HOUR_MS } from '../store/backup-rotation.ts';
import { openStore, type Store } from '../store/open-store.ts';
import { storeHandlers, type StoreHandlers } from './handlers.ts';
import type { Host } from './host.ts';
import { watchScenarios } from './scenario-watcher.ts';
import { createSolves } from './solves.ts';

const WATCH_EVERY_MS = 1_000;
const CONSIDER_BACKUP_EVERY_MS = 60_000;

/** An open store, with its handlers and the chores that go on beside them. */
export interface Workspace {
  store: Store;
  handlers: StoreHandlers;
  announceChanges(): void;
  close(): Promise<void>;
}

export async function openWorkspace(host: Host, folder: string): Promise<Workspace> {
  const store = await openStore(folder);
  const context = { store, host };
  const solves = createSolves(context);
  const checkScenarios = watchScenarios(context);
  let backingUp = Promise.resolve();

  function announceChanges(): void {
    try {
      checkScenarios();
    } catch {
      // Whatever stops this also stops the next save, and that is where the planner hears of it.
    }
  }

  function considerBackup(pauseMs: number): void {
    backingUp = backingUp
      .then(() => store.backups.createIfDue(pauseMs))
      .catch((error) => {
        console.warn(`No automatic backup could be made: ${describeDiskError(error)}.`);
      });
  }

  considerBackup(HOUR_MS);
  const timers = [
    setInterval(announceChanges, WATCH_EVERY_MS),
    setInterval(considerBackup, CONSIDER_BACKUP_EVERY_MS, HOUR_MS),
  ];

  return {
    store,
    handlers: storeHandlers(context, solves),
    announceChanges,
    async close(): Promise<void> {
      timers.forEach(clearInterval);
      await solves.interruptAll();
      considerBackup(0);
      await backingUp;
      store.close();
    },
  };
}
