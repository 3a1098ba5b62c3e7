import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { verifySolution } from '../../../src-core/check/verify.ts';
import { addOwnColumn } from '../../../src-core/edit/own-columns.ts';
import { BackupFolder } from '../../../src-main/store/backup-folder.ts';
import { MIGRATIONS } from '../../../src-main/store/migrations.ts';
import { databaseIn, queryValue, someInput, testStore } from '../support/stores.ts';
import { plan } from '../../core/tables/import/import-tables.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { addMachines, removeMachine } from '../../../src-core/edit/machines.ts';

const NEXT_VERSION = [...MIGRATIONS, "ALTER TABLE scenarios ADD colour TEXT DEFAULT 'blue'"];

async function usedFolder() {
  const store = await testStore();
  store.scenarios.create('Old', someInput());
  store.close();
  return store.folder;
}

test('an upgrade is preceded by a backup, which the new version can restore', async () => {
  const store = await testStore(await usedFolder(), NEXT_VERSION);
  const [backup] = store.backups.list();
  expect(backup.reason).toBe('before-upgrade');
  expect(queryValue(new BackupFolder(store.folder).pathOf(backup), 'PRAGMA user_version')).toBe(
    MIGRATIONS.length,
  );

  store.scenarios.rename(1, 'New');
  await store.backups.restore(backup.id);
  expect(queryValue(databaseIn(store.folder), 'SELECT name || colour FROM scenarios')).toBe(
    'Oldblue',
  );
});

test('an upgrade that fails changes nothing, and the store does not open', async () => {
  const folder = await usedFolder();
  const before = readFileSync(databaseIn(folder));
  await expect(testStore(folder, [...NEXT_VERSION, 'DROP TABLE missing'])).rejects.toThrow(
    /missing/,
  );
  expect(readFileSync(databaseIn(folder)).equals(before)).toBe(true);
});

test('a store from a newer version is refused and left untouched', async () => {
  const newer = await testStore(temporaryFolder(), NEXT_VERSION);
  newer.close();
  const before = readFileSync(databaseIn(newer.folder));
  await expect(testStore(newer.folder)).rejects.toThrow(/newer version/);
  expect(readFileSync(databaseIn(newer.folder)).equals(before)).toBe(true);
  expect(readdirSync(newer.folder)).toEqual(['dueline.db']);
});

test('a running app stops writing once a newer one has upgraded its store', async () => {
  const older = await testStore();
  await testStore(older.folder, NEXT_VERSION);
  expect(() => older.scenarios.create('A', someInput())).toThrow(/newer version/);
});

test('the store written by version 1.0.0 opens, with all that was in it', async () => {
  const folder = temporaryFolder();
  copyFileSync(join(import.meta.dirname, '../../fixtures/store-v1.db'), databaseIn(folder));
  const { scenarios, runs, checkpoints, preferences, damagedFile } = await testStore(folder);

  expect(damagedFile()).toBeNull();
  expect(scenarios.all()).toMatchObject([
    { id: 2, name: 'Timber drying kiln', deletedAt: expect.any(String) },
    { id: 1, name: 'Paint line', deletedAt: null, publishedRunId: 1 },
  ]);
  expect(runs.list(1)).toMatchObject([
    { method: 'manual' },
    { method: 'paper', name: 'Week 13', note: 'Łódź 炉' },
  ]);
  for (const run of [...runs.list(1), ...runs.list(2)].map(({ id }) => runs.get(id))) {
    verifySolution(run.input, run.solution);
  }
  const scenario = scenarios.get(1);
  expect(scenario.input.calendar).not.toBeNull();
  expect(scenario.planHash).toBe(runs.get(1).planHash);
  const described = addOwnColumn(scenario.input, 'Customer');
  expect(scenarios.create('Copy', described).planHash).toBe(runs.get(1).planHash);
  expect(scenarios.save(1, scenario.revision, { ...scenario.input }).inputHash).toBe(
    runs.get(1).inputHash,
  );
  expect(checkpoints.get(checkpoints.list(2)[0].id)?.order).toHaveLength(
    scenarios.summary(2).jobCount,
  );
  expect(preferences.get('theme')).toBe('dark');
});

test('the store of version 2 opens, and an edited detail has left its run up to date', async () => {
  const folder = temporaryFolder();
  copyFileSync(join(import.meta.dirname, '../../fixtures/store-v2.db'), databaseIn(folder));
  const { scenarios, runs, damagedFile } = await testStore(folder);
  const [scenario, run] = [scenarios.get(1), runs.get(1)];

  expect(damagedFile()).toBeNull();
  verifySolution(scenario.input, run.solution);
  expect(scenario.input.jobs[1].details).toEqual({ Customer: 'Apex' });
  expect(scenario.inputHash).not.toBe(run.inputHash);
  expect(scenarios.create('Copy', scenario.input).planHash).toBe(run.planHash);
  const faster = { ...scenario.input, products: [{ name: 'Hood', rate: 50, family: 'Red' }] };
  expect(scenarios.create('Faster', faster).planHash).not.toBe(run.planHash);
});

test('a scenario of version 1.0.0 is one machine, and its run is up to date again once added ones are gone', async () => {
  const folder = temporaryFolder();
  copyFileSync(join(import.meta.dirname, '../../fixtures/store-v1.db'), databaseIn(folder));
  const { scenarios, runs } = await testStore(folder);
  const [{ input }, run] = [scenarios.get(1), runs.get(1)];

  expect(requireInstance(input).machines).toEqual([]);
  expect(run.solution.schedule.jobs.some((job) => 'machine' in job)).toBe(false);
  const two = addMachines(input, 2);
  expect(scenarios.create('Two', two).planHash).not.toBe(run.planHash);
  expect(scenarios.create('One', removeMachine(two, 1).input).planHash).toBe(run.planHash);
});

test('the store of version 2 opens with its machines and shop rules, and their run is up to date', async () => {
  const folder = temporaryFolder();
  copyFileSync(join(import.meta.dirname, '../../fixtures/store-v2.db'), databaseIn(folder));
  const { scenarios, runs } = await testStore(folder);
  const [{ input }, run] = [scenarios.get(2), runs.get(2)];

  expect(input).toMatchObject({ goal: 'on-time', machines: [{ speed: 2 }, { name: 'Large' }] });
  verifySolution(input, run.solution);
  expect(scenarios.create('Copy', input).planHash).toBe(run.planHash);
});

test('the store of version 2 keeps its dragged jobs, and knows what the planner typed over its last import', async () => {
  const folder = temporaryFolder();
  copyFileSync(join(import.meta.dirname, '../../fixtures/store-v2.db'), databaseIn(folder));
  const { scenarios, runs } = await testStore(folder);
  expect(runs.get(2).moves).toEqual([{ key: 2, position: 1, machine: 1 }]);

  // The last file had A due at 10 and B at 20, and the planner made that 15.
  const { input } = scenarios.get(3);
  const next = plan('Order;Due;Hours;Note\nA;11;1;x\nB;20;2;y', {}, { input, mode: 'update' });
  expect(next.result.input.jobs.map(({ due }) => due)).toEqual([11, 15]);
  expect(next.changes.map(({ id, kind }) => `${id} ${kind}`)).toEqual(['A changed']);
});
