import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { generateScenario } from '../../src-core/generator/generate-scenario.ts';
import { withDatabase } from '../../src-main/store/database.ts';
import { expect, test } from './harness/fixtures.ts';
import { cell, typeIn } from './job-grid.ts';

const input = generateScenario({ kind: 'steady', jobs: 10, seed: 1 });

test('a backup is restored in the window, and the restore is undone', async ({ app, page }) => {
  await app.seed('Week', input);
  await app.chooseFromMenu('file.backups');
  await page.getByRole('button', { name: 'Back up now' }).click();
  await expect(page.getByRole('cell', { name: 'Made by you' })).toBeVisible();
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .include('[role=dialog]')
    .analyze();
  expect(violations).toEqual([]);
  await page.getByRole('button', { name: 'Close', exact: true }).click();
  await typeIn(page, 0, 'id', 'After the backup');

  const restore = async (kind: string) => {
    await app.chooseFromMenu('file.backups');
    await page.getByRole('row', { name: kind }).first().getByRole('button').click();
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  await restore('Made by you');
  await expect(cell(page, 0, 'id')).toHaveText(input.jobs[0].id);
  await restore('Before a restore');
  await expect(cell(page, 0, 'id')).toHaveText('After the backup');
});

test('after damage, the automatic backup is offered and brings the work back', async ({ app }) => {
  await app.seed('Week', input);
  const page = await app.restart(() =>
    writeFileSync(join(app.dataFolder, 'dueline.db'), 'rubbish'.repeat(999)),
  );
  await expect(page.getByRole('dialog')).toContainText('set aside');
  await page.getByRole('button', { name: 'Restore that backup' }).click();
  await expect(cell(page, 0, 'id')).toHaveText(input.jobs[0].id);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a store from a newer version is explained, and left untouched', async ({ app }) => {
  const file = join(app.dataFolder, 'dueline.db');
  let before = Buffer.alloc(0);
  const page = await app.restart(() => {
    withDatabase(file, (db) => db.pragma('user_version = 999'));
    before = readFileSync(file);
  });
  await expect(page.getByText(/saved by a newer version/)).toBeVisible();
  await app.restart();
  expect(readFileSync(file).equals(before)).toBe(true);
});
