import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { generateScenario } from '../../src-core/generator/generate-scenario.ts';
import { defaultSettings } from '../../src-core/model/run.ts';
import { readScenarioFile } from '../../src-core/scenario-file/scenario-file.ts';
import { openStore } from '../../src-main/store/open-store.ts';
import { expect, test } from './harness/fixtures.ts';
import { cell, typeIn } from './job-grid.ts';

const inputOf = (jobs: number) => generateScenario({ kind: 'steady', jobs, seed: 1 });

for (const jobs of [10, 3_000]) {
  test(`closing the window saves a cell that is still being typed, at ${jobs} jobs`, async ({
    app,
    page,
  }) => {
    await app.seed('Week', inputOf(jobs));
    await cell(page, 0, 'id').dblclick();
    await cell(page, 0, 'id').locator('input').fill('Last word');
    await expect(cell(await app.restart(), 0, 'id')).toHaveText('Last word');
  });
}

test('a kill keeps what was shown as saved, and the solve as an interrupted run', async ({
  app,
  page,
  host,
}) => {
  const { id: scenarioId } = await app.seed('Week', inputOf(1_000));
  await typeIn(page, 0, 'id', 'Before the kill');
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
  await app.call('runs.solve', {
    scenarioId,
    settings: { ...defaultSettings(1), timeLimit: null },
  });
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  await app.kill();
  // Electron's window dies with it. A browser's stays, and must not show a solve that has gone.
  if (host === 'browser') await expect(page.getByRole('button', { name: 'Stop' })).toHaveCount(0);

  const next = await app.restart();
  await expect(cell(next, 0, 'id')).toHaveText('Before the kill');
  await next.getByRole('tab', { name: 'Runs' }).click();
  await expect(next.getByText('Interrupted').first()).toBeVisible();
  const [{ id }] = await app.call('runs.list', { scenarioId });
  expect((await app.call('runs.get', { id })).solution.schedule.jobs).toHaveLength(1_000);
});

test('a lost connection keeps the work on screen, and offers it as a file', async ({
  app,
  page,
  host,
}) => {
  test.skip(host === 'electron', 'Electron has no connection to lose.');
  await app.seed('Week', inputOf(10));
  await typeIn(page, 0, 'id', 'Stored');
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
  await app.kill();
  await expect(page.getByText('All your work is saved')).toBeVisible();

  await typeIn(page, 1, 'id', 'Not stored');
  await expect(page.getByTestId('save-state')).toHaveText('Not saved');
  const { name, path } = await app.savedFile(() =>
    page.getByRole('button', { name: 'Download my work' }).click(),
  );
  expect(name).toBe('Week.dueline');
  expect(readScenarioFile(readFileSync(path, 'utf8')).input.jobs.slice(0, 2)).toMatchObject([
    { id: 'Stored' },
    { id: 'Not stored' },
  ]);
});

test('a full disk keeps the work on screen until there is room again', async ({ app, page }) => {
  test.skip(
    spawnSync('prlimit', ['--version']).status !== 0,
    'Needs prlimit to stand in for a full disk.',
  );
  const limitFileSize = (bytes: string) =>
    execFileSync('prlimit', [`--pid=${app.pid}`, `--fsize=${bytes}:`]);
  const { id } = await app.seed('Week', inputOf(10));
  limitFileSize('4096');
  await typeIn(page, 0, 'id', 'No room');
  await expect(page.getByText(/the disk is full/)).toBeVisible();
  await expect(cell(page, 0, 'id')).toHaveText('No room');

  limitFileSize('unlimited');
  await page.getByRole('button', { name: 'Save again' }).click();
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
  expect((await app.call('scenarios.get', { id })).input.jobs[0].id).toBe('No room');
});

test('a save by another process shows up, and one that races an edit keeps both', async ({
  app,
  page,
}) => {
  const { id, input } = await app.seed('Week', inputOf(10));
  const other = await openStore(app.dataFolder);
  const saveElsewhere = (firstId: string) =>
    other.scenarios.save(id, other.scenarios.summary(id).revision, {
      ...input,
      jobs: input.jobs.with(0, { ...input.jobs[0], id: firstId }),
    });
  saveElsewhere('Theirs');
  await expect(cell(page, 0, 'id')).toHaveText('Theirs');

  // The window's timers stand still, so its edit is certain to be pending at the other save.
  await cell(page, 0, 'id').dblclick();
  await cell(page, 0, 'id').locator('input').fill('Mine');
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press('Enter');
  saveElsewhere('Theirs again');
  await page.clock.resume();
  await page.getByRole('button', { name: 'Keep both' }).click();
  await expect
    .poll(() =>
      other.scenarios.all().map((summary) => other.scenarios.get(summary.id).input.jobs[0].id),
    )
    .toEqual(['Mine', 'Theirs again']);
  other.close();
});
