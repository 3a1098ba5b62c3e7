import type { Page } from '@playwright/test';
import { expect, test } from './harness/fixtures.ts';
import { cell, press, savedColumn, THREE_JOBS, typeIn } from './job-grid.ts';

const title = (page: Page) => page.getByRole('heading', { level: 1 });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function act(page: Page, scenario: string, action: string) {
  await button(page, `Actions for ${scenario}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('scenarios are made, renamed, duplicated, deleted and recovered', async ({ app, page }) => {
  await button(page, 'New scenario…').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Week 12');
  await press(page, 'Enter');
  await typeIn(page, 0, 'id', 'Axle');
  await act(page, 'Week 12', 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill('Week 13');
  await press(page, 'Enter');
  await act(page, 'Week 13', 'Duplicate');
  await expect(title(page)).toHaveText(/Week 13.+/);
  await expect(cell(page, 0, 'id')).toHaveText('Axle');

  await act(page, 'Week 13', 'Delete');
  await expect(button(page, 'Actions for Week 13')).toBeHidden();
  await button(page, 'Undo').click();
  await expect(title(page)).toHaveText('Week 13');
  await button(page, 'Redo').click();
  await expect(button(page, 'Actions for Week 13')).toBeHidden();
  await button(page, 'Deleted scenarios…').click();
  await button(page, 'Recover Week 13').click();
  await expect(title(page)).toHaveText('Week 13');

  // Back past the recovery, the delete, the copy and the new name, to the edit.
  await press(page, ...Array(5).fill('ControlOrMeta+z'));
  await expect(page.getByTestId('job-count')).toHaveText('0 jobs');
  const list = await app.call('scenarios.list', { deleted: false });
  expect(list.map(({ name }) => name)).toEqual(['Week 12']);
});

test('the last scenario, the preferences and a half-typed cell outlast the window', async ({
  app,
  page,
}) => {
  await app.call('scenarios.create', { name: 'Older', input: THREE_JOBS });
  await app.seed('Newer', THREE_JOBS);
  await page.getByRole('button', { name: /^Older/ }).click();
  await press(page, 'ControlOrMeta+,');
  await page.getByLabel('Theme').selectOption('Dark');
  await page.getByLabel('Numbers and dates').selectOption('de-DE');
  await button(page, 'Done').click();
  await cell(page, 0, 'due').click();
  await page.keyboard.type('1234,5');
  await expect(page.getByTestId('save-state')).toHaveText('Editing…');

  const reopened = await app.restart();
  await expect(title(reopened)).toHaveText('Older');
  await expect(cell(reopened, 0, 'due')).toHaveText('1.234,5');
  await expect(reopened.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a change from elsewhere is shown, or offers a choice where it meets an edit', async ({
  app,
  page,
}) => {
  const { id } = await app.seed('Shared', THREE_JOBS);
  async function saveElsewhere(due: number) {
    const { revision, input } = await app.call('scenarios.get', { id });
    const jobs = input.jobs.with(1, { ...input.jobs[1], due });
    await app.call('scenarios.save', { id, revision, input: { ...input, jobs } });
  }
  async function clash(mine: number, theirs: number) {
    await cell(page, 0, 'due').click();
    await page.keyboard.type(String(mine));
    await saveElsewhere(theirs);
    await expect(page.getByTestId('save-state')).toHaveText('Not saved');
    await expect(cell(page, 0, 'due')).toHaveText(String(mine));
    expect((await app.call('scenarios.get', { id })).input.jobs[1].due).toBe(theirs);
  }

  await typeIn(page, 2, 'due', '21');
  await savedColumn(app, id, 'due');
  await saveElsewhere(11);
  await expect(cell(page, 1, 'due')).toHaveText('11');
  await expect(button(page, 'Undo')).toBeDisabled();

  await clash(31, 12);
  await button(page, 'Take the other version').click();
  await expect(cell(page, 1, 'due')).toHaveText('12');
  expect(await savedColumn(app, id, 'due')).toEqual([30, 12, 21]);

  await clash(32, 13);
  await button(page, 'Replace it with mine').click();
  await expect.poll(() => savedColumn(app, id, 'due')).toEqual([32, 12, 21]);

  await clash(33, 14);
  await button(page, 'Keep both').click();
  await expect(title(page)).toHaveText('Shared (my version)');
  expect(await savedColumn(app, id, 'due')).toEqual([32, 14, 21]);
  expect(await savedColumn(app, id + 1, 'due')).toEqual([33, 12, 21]);
});

test('a failed save keeps the work on screen until a retry stores it', async ({
  app,
  page,
  host,
}) => {
  test.skip(host === 'electron', 'The failure is arranged on the browser host’s connection.');
  await app.call('scenarios.create', { name: 'Other', input: THREE_JOBS });
  const { id } = await app.seed('Precious', THREE_JOBS);
  await page.route(/scenarios\.(save|amend)/, (route) =>
    route.fulfill({
      json: { ok: false, error: { code: 'storage', message: 'The disk is full.' } },
    }),
  );
  await typeIn(page, 0, 'due', '31');
  await expect(page.getByRole('alert')).toContainText('The disk is full.');
  await expect(page.getByTestId('save-state')).toHaveText('Not saved');

  await page.getByRole('button', { name: /^Other/ }).click();
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText(
    'The disk is full.',
  );
  await expect(title(page)).toHaveText('Precious');
  await expect(cell(page, 0, 'due')).toHaveText('31');

  await page.unrouteAll();
  await button(page, 'Save again').click();
  expect(await savedColumn(app, id, 'due')).toEqual([31, 10, 20]);
});
