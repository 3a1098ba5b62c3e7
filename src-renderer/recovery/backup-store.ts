import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Backup, StoreStatus } from '../../src-core/contract/backups.ts';
import { call } from '../bridge/client.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { useToasts } from '../ui/toast-store.ts';

export const useBackupStore = defineStore('backups', () => {
  const preferences = usePreferences();
  const scenarios = useScenarioStore();
  const runs = useRunStore();
  const toasts = useToasts();

  const status = shallowRef<StoreStatus | null>(null);
  const list = shallowRef<Backup[]>([]);
  const isBusy = shallowRef(false);

  function takenAt({ id }: Backup): string {
    return new Date(id).toLocaleString(preferences.locale, {
      dateStyle: 'medium',
      timeStyle: 'medium',
    });
  }

  async function refresh(): Promise<void> {
    status.value = await call('store.status', {});
    if (status.value.state !== 'unavailable') list.value = await call('backups.list', {});
  }

  /** Pending edits are saved first, so that the backup taken next holds them. */
  async function change<Result>(work: () => Promise<Result>): Promise<Result> {
    isBusy.value = true;
    try {
      await scenarios.flush();
      const result = await work();
      await refresh();
      return result;
    } finally {
      isBusy.value = false;
    }
  }

  async function restore(backup: Backup): Promise<void> {
    const reversal = await change(() => call('backups.restore', { id: backup.id }));
    await preferences.load();
    await scenarios.load();
    await runs.refresh();
    toasts.show(`Everything is as it was on ${takenAt(backup)}.`, {
      label: 'Undo',
      run: () => restore(reversal),
    });
  }

  return {
    status,
    list,
    isBusy,
    takenAt,
    refresh,
    restore,
    create: (): Promise<Backup> => change(() => call('backups.create', {})),
    startAfresh: (): Promise<null> => change(() => call('store.start-afresh', {})),
  };
});
