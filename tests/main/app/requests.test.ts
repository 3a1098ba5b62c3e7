import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { requestSchemas } from '../../../src-core/contract/api.ts';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { BackupFolder } from '../../../src-main/store/backup-folder.ts';
import { databaseIn, queryValue, someInput } from '../support/stores.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { testApp } from '../support/test-app.ts';

const tooManyJobs = Array.from({ length: LIMITS.jobs + 1 }, (_, key) => ({ key, id: '' }));

test.each<[string, unknown, unknown]>([
  ['an unknown name', 'files.read', '{}'],
  ['a name that every object has', 'constructor', '{}'],
  ['a name that is not text', { toString: 1 }, '{}'],
  ['broken JSON', 'scenarios.get', '{"id":'],
  ['a wrong type', 'scenarios.get', '{"id":"1 OR 1=1"}'],
  ['a backup named by its path', 'backups.restore', '{"id":"../other.db"}'],
  ['a path added to a request', 'session.take-file', '{"path":"notes.txt"}'],
  [
    'a preference that is the host’s own',
    'preferences.set',
    '{"key":"host.lastFolder","value":"x"}',
  ],
  [
    'too many jobs',
    'scenarios.create',
    JSON.stringify({ name: 'A', input: { ...someInput(), jobs: tooManyJobs } }),
  ],
])('%s is refused', async (_, name, json) => {
  const { app } = await testApp();
  expect(JSON.parse(await app.call(name, json))).toMatchObject({
    ok: false,
    error: { code: 'bad-request' },
  });
});

test('no request has a field for a path, or room for one that it does not know', () => {
  const fields = new Set<string>();
  for (const [name, schema] of Object.entries(requestSchemas)) {
    // The planner's own cells have a custom check, and any header as their key.
    const description = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
    expect(description.additionalProperties, name).toBe(false);
    JSON.stringify(description, (key, value) => {
      if (key === 'properties') Object.keys(value).forEach((field) => fields.add(field));
      return value;
    });
  }
  expect(fields).toContain('maxDuration');
  expect([...fields].filter((field) => /path|folder|directory|url/i.test(field))).toEqual([]);
});

test('a file that the system opens is handed over once', async () => {
  const { app, call, folder } = await testApp();
  writeFileSync(join(folder, 'week.csv'), 'due');
  app.openFile(join(folder, 'gone.csv'));
  app.openFile(join(folder, 'week.csv'));
  await expect(call('session.take-file', {})).rejects.toThrow(/gone\.csv: there is no such file/);
  expect(await call('session.take-file', {})).toEqual({ name: 'week.csv', base64: btoa('due') });
  expect(await call('session.take-file', {})).toBeNull();
});

test('windows hear of changes made through another connection', async () => {
  const watching = await testApp();
  const { call } = await testApp(watching.folder);
  const { id } = await call('scenarios.create', { name: 'Theirs', input: someInput() });
  expect(await watching.nextEvent('scenarios.changed')).toMatchObject({ id, name: 'Theirs' });
});

test('closing backs up the last changes, however recent the last backup', async () => {
  const { app, call, folder } = await testApp();
  const { id } = await call('scenarios.create', { name: 'Early', input: someInput() });
  await call('backups.create', {});
  // File times are coarser than the clock.
  await setTimeout(50);
  await call('scenarios.rename', { id, name: 'Late' });
  await app.close();
  const backups = new BackupFolder(folder);
  expect(queryValue(backups.pathOf(backups.list()[0]), 'SELECT name FROM scenarios')).toBe('Late');
});

test('copies get names of their own, and deleted scenarios can be recovered', async () => {
  const { call } = await testApp();
  const names = async (deleted: boolean) =>
    (await call('scenarios.list', { deleted })).map(({ name }) => name);
  const { id } = await call('scenarios.create', { name: 'A', input: someInput() });
  await call('scenarios.duplicate', { id: (await call('scenarios.duplicate', { id })).id });
  await call('scenarios.delete', { id });
  expect([await names(false), await names(true)]).toEqual([['A (copy 2)', 'A (copy)'], ['A']]);
  await call('scenarios.recover', { id });
  expect(await names(true)).toEqual([]);
});

/** Root may write anywhere, so root plays an ordinary user meanwhile. */
async function whileReadOnly(folder: string, work: () => Promise<void>) {
  const isRoot = process.getuid?.() === 0;
  chmodSync(folder, 0o555);
  if (isRoot) process.seteuid?.(65_534);
  try {
    await work();
  } finally {
    if (isRoot) process.seteuid?.(0);
    chmodSync(folder, 0o700);
  }
}

test.skipIf(process.platform === 'win32')(
  'a read-only folder can be read, and a save says why it fails',
  async () => {
    const first = await testApp();
    const { id } = await first.call('scenarios.create', { name: 'A', input: someInput(1) });
    await first.app.close();
    chmodSync(databaseIn(first.folder), 0o644);

    await whileReadOnly(first.folder, async () => {
      const { call } = await testApp(first.folder);
      await expect(
        call('scenarios.save', { id, revision: 1, input: someInput(2) }),
      ).rejects.toMatchObject({
        code: 'storage',
        message: `Dueline cannot store anything in ${first.folder}: the folder or file is read-only.`,
      });
      expect((await call('scenarios.get', { id })).input).toEqual(someInput(1));
    });
  },
);

test.skipIf(process.platform === 'win32')(
  'the app starts where no store can be made, and says why',
  async () => {
    const folder = temporaryFolder();
    await whileReadOnly(folder, async () => {
      const { call } = await testApp(join(folder, 'data'));
      expect(await call('store.status', {})).toMatchObject({ state: 'unavailable' });
      await expect(call('scenarios.list', { deleted: false })).rejects.toThrow(/read-only/);
    });
    expect(readdirSync(folder)).toEqual([]);
  },
);
