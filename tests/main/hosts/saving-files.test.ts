import { spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../../src-main/system/write-atomically.ts';
import { safeFileName } from '../../../src-main/hosts/shared/safe-file-name.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const onUnix = test.skipIf(process.platform === 'win32');

onUnix('a write that runs out of room leaves the old file, and no other', () => {
  const folder = temporaryFolder();
  const file = join(folder, 'plan.csv');
  writeFileSync(file, 'old');
  const module = new URL('../../../src-main/system/write-atomically.ts', import.meta.url);
  const script = `import('${module}').then((m) => m.writeAtomically(process.argv[1], 'x'.repeat(1e6)))`;
  const { stderr } = spawnSync('sh', [
    '-c',
    'ulimit -f 8; exec "$@"',
    'sh',
    process.execPath,
    '-e',
    script,
    file,
  ]);

  expect(String(stderr)).toContain(`Cannot write ${file}: the disk is full.`);
  expect([readFileSync(file, 'utf8'), readdirSync(folder)]).toEqual(['old', ['plan.csv']]);
});

onUnix('a link is written through, and a private file stays private', async () => {
  const folder = temporaryFolder();
  const [file, link] = [join(folder, 'plan.csv'), join(folder, 'latest.csv')];
  writeFileSync(file, 'old', { mode: 0o600 });
  symlinkSync(file, link);
  await writeAtomically(link, 'new');
  expect([readFileSync(file, 'utf8'), lstatSync(file).mode & 0o777]).toEqual(['new', 0o600]);
});

test('a missing folder is named as the cause', async () => {
  await expect(writeAtomically(join(temporaryFolder(), 'none', 'a.csv'), '')).rejects.toThrow(
    /no such folder/,
  );
});

test.each([
  ['Piec Łódź 炉.xlsx', 'Piec Łódź 炉.xlsx'],
  ['../../up.csv', '-..-up.csv'],
  ['Week 1/2: "rush"?.pdf', 'Week 1-2- -rush--.pdf'],
  ['.dueline', 'Dueline.dueline'],
  ['CON.csv', '_CON.csv'],
  [`${'炉'.repeat(200)}.csv`, `${'炉'.repeat(60)}.csv`],
])('the suggested name %s becomes %s', (suggested, safe) => {
  expect(safeFileName(suggested)).toBe(safe);
});
