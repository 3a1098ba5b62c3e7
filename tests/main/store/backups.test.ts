import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Backup } from '../../../src-core/contract/backups.ts';
import { BackupFolder } from '../../../src-main/store/backup-folder.ts';
import { HOUR_MS, isBackupDue, surplusBackups } from '../../../src-main/store/backup-rotation.ts';
import { withDatabase } from '../../../src-main/store/database.ts';
import { databaseIn, someInput, someRun, testStore } from '../support/stores.ts';

const automatic = (hour: number): Backup => ({ id: hour * HOUR_MS, reason: 'automatic', bytes: 1 });

test('a restore brings back scenarios and runs, and can be reversed', async () => {
  const { scenarios, runs, backups } = await testStore();
  const { id } = scenarios.create('A', someInput(1));
  const run = runs.add(id, someRun(someInput(1)));
  runs.publish(id, run.id);
  const backup = await backups.create('manual');
  scenarios.save(id, 1, someInput(2));
  const later = scenarios.create('B', someInput(3));

  const reversal = await backups.restore(backup.id);
  expect(scenarios.all()).toMatchObject([{ name: 'A', publishedRunId: run.id }]);
  expect([scenarios.get(id).input, runs.get(run.id)]).toEqual([someInput(1), run]);
  expect(scenarios.create('C', someInput()).id).toBeGreaterThan(later.id);

  await backups.restore(reversal.id);
  expect(scenarios.all().map((summary) => scenarios.get(summary.id).input)).toEqual([
    someInput(3),
    someInput(2),
  ]);
});

test('a window that missed a restore cannot overwrite it', async () => {
  const store = await testStore();
  const other = await testStore(store.folder);
  const { id, revision } = store.scenarios.create('A', someInput(1));
  await store.backups.restore((await store.backups.create('manual')).id);
  expect(() => other.scenarios.save(id, revision, someInput(2))).toThrow(/another window/);
});

test('a backup with a bad checksum is refused, and the one before it is the newest good one', async () => {
  const { scenarios, backups, folder } = await testStore();
  scenarios.create('A', someInput());
  const good = await backups.create('manual');
  const bad = await backups.create('manual');
  withDatabase(new BackupFolder(folder).pathOf(bad), (db) =>
    db.exec('UPDATE inputs SET content = substr(content, 1, 40)'),
  );

  await expect(backups.restore(bad.id)).rejects.toThrow(/damaged/);
  expect(scenarios.get(1).input).toEqual(someInput());
  expect(backups.newestGood()).toEqual(good);
});

test.each<[string, (file: string) => void]>([
  ['overwritten with text', (file) => writeFileSync(file, 'not a database '.repeat(500))],
  ['cut short', (file) => truncateSync(file, 10_000)],
  ['emptied', (file) => truncateSync(file, 0)],
  [
    'scrambled in the middle',
    (file) => writeFileSync(file, readFileSync(file).fill(7, 12_288, 20_480)),
  ],
])(
  'a database %s is set aside as it is, and a backup is offered until it is restored',
  async (_, damage) => {
    const original = await testStore();
    const { folder } = original;
    original.scenarios.create('A', someInput());
    const backup = await original.backups.create('automatic');
    original.close();
    damage(databaseIn(folder));
    const damaged = readFileSync(databaseIn(folder));

    (await testStore(folder)).close();
    const store = await testStore(folder);
    expect(readFileSync(join(folder, String(store.damagedFile()))).equals(damaged)).toBe(true);
    expect(store.backups.newestGood()).toEqual(backup);

    await store.backups.restore(backup.id);
    expect([store.scenarios.get(1).input, store.damagedFile()]).toEqual([someInput(), null]);
    expect(store.backups.newestGood()).toEqual(backup);
  },
);

test('an automatic backup is made only where there is something new to keep', async () => {
  const { scenarios, backups } = await testStore();
  await backups.createIfDue(HOUR_MS);
  expect(backups.list()).toEqual([]);
  scenarios.create('A', someInput());
  await backups.createIfDue(HOUR_MS);
  await backups.createIfDue(HOUR_MS);
  expect(backups.list()).toMatchObject([{ reason: 'automatic' }]);

  const isDue = (changed: number, now: number) =>
    isBackupDue([automatic(10)], changed * HOUR_MS, now * HOUR_MS, HOUR_MS);
  expect({
    soon: isDue(10.2, 10.5),
    later: isDue(10.2, 11.5),
    unchanged: isDue(9, 99),
    clockPutBack: isDue(4, 5),
  }).toEqual({ soon: false, later: true, unchanged: false, clockPutBack: true });
});

test('rotation keeps the last ten, one for each of fourteen days, and other kinds apart', () => {
  const month = Array.from({ length: 720 }, (_, index) => automatic(719 - index));
  const all: Backup[] = [...month, { id: -1, reason: 'before-upgrade', bytes: 1 }];
  const surplus = new Set(surplusBackups(all));
  expect(
    all.filter((backup) => !surplus.has(backup)).map(({ id }) => Math.floor(id / HOUR_MS)),
  ).toEqual([
    ...[719, 718, 717, 716, 715, 714, 713, 712, 711, 710],
    ...[695, 671, 647, 623, 599, 575, 551, 527, 503, 479, 455, 431, 407],
    -1,
  ]);
});

test('the oldest backup can be restored even though the restore rotates it out', async () => {
  const { scenarios, backups } = await testStore();
  scenarios.create('First', someInput());
  const oldest = await backups.create('before-restore');
  scenarios.rename(1, 'Second');
  for (let count = 1; count < 10; count++) await backups.create('before-restore');

  await backups.restore(oldest.id);
  expect(scenarios.summary(1).name).toBe('First');
  expect(backups.list()).toHaveLength(10);
});
