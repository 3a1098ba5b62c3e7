import type { Backup } from '../../src-core/contract/backups.ts';

export const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const NEWEST_KEPT = 10;
const DAYS_KEPT = 14;

/** Only after a change, and a `pause` since the last one. Those dated ahead of the clock do not count. */
export function isBackupDue(
  backups: readonly Backup[],
  changedAt: number,
  now: number,
  pause: number,
): boolean {
  const since = Math.min(changedAt, now - pause);
  return !backups.some(({ id }) => id > since && id <= now);
}

/** Kept: the newest few of each kind, and the last automatic one of each recent day of use. */
export function surplusBackups(newestFirst: readonly Backup[]): Backup[] {
  const byReason = Map.groupBy(newestFirst, ({ reason }) => reason);
  const byDay = Map.groupBy(byReason.get('automatic') ?? [], ({ id }) => Math.floor(id / DAY_MS));
  const kept = new Set([
    ...[...byReason.values()].flatMap((group) => group.slice(0, NEWEST_KEPT)),
    ...[...byDay.values()].slice(0, DAYS_KEPT).map(([lastOfDay]) => lastOfDay),
  ]);
  return newestFirst.filter((backup) => !kept.has(backup));
}
