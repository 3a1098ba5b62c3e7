import { readFileSync } from 'node:fs';
import { extractText } from 'unpdf';
import { expect, test } from './harness/fixtures.ts';
import { control, drop, finish, importButton, paste, pick, stored } from './import-dialog.ts';
import { cell, typeIn } from './job-grid.ts';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

test.beforeEach(({ page }) => expect(page.getByRole('button', { name: /^Open/ })).toBeVisible());

test('a paint shop’s export and its grid become a printed plan, with nothing asked but the calendar', async ({
  app,
  page,
}) => {
  await drop(page, 'week-1.xlsx', fixture('fortnight/week-1.xlsx'));
  const dialog = page.getByRole('dialog');
  await expect(control(page, 'Family')).toHaveValue('Colour');
  await expect(dialog.getByLabel('“On hold”')).toHaveValue('held');
  await expect(dialog.locator('[aria-invalid=true]')).toHaveCount(0);
  await dialog.getByLabel('Plan start').fill('04/01/2027 06:00');
  await control(page, 'Time zone').selectOption('Europe/Warsaw');
  await dialog.getByLabel('Working hours').fill('Mon-Fri 06:00-22:00');
  await dialog.getByLabel('Working hours').press('Enter');
  const { jobs } = await finish(app);
  expect(jobs).toHaveLength(125);

  await drop(page, 'changeovers.tsv', fixture('fortnight/changeovers.tsv'));
  await expect(dialog.getByRole('row', { name: /^Black/ })).toContainText('0.5');
  expect((await finish(app)).changeovers.rules).toContainEqual({
    from: 'Black',
    to: 'White',
    time: 1,
  });

  await page.getByRole('button', { name: 'Optimise', exact: true }).first().click();
  await expect.poll(() => app.call('runs.list', { scenarioId: 1 })).toHaveLength(1);
  await page.getByRole('tab', { name: 'Report' }).click();
  const saved = await app.savedFile(() =>
    page.getByRole('button', { name: 'Save as PDF' }).click(),
  );
  const { text: pages } = await extractText(new Uint8Array(readFileSync(saved.path)));
  const list = pages.filter((text) => text.includes('Dispatch list')).join(' ');
  expect(list).toMatch(/WO-260101.{0,80}Gates & Fences.{0,60}\b120\b/s);
  const closed = jobs.filter((job) => job.onHold || job.finished || job.cancelled);
  expect(closed.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['WO-260110', 'WO-260120', 'WO-260130']),
  );
  expect(jobs.filter(({ id }) => !list.includes(id))).toEqual(closed);
});

test('the preview asks about repeated rows, ranks and rates, and filters by several columns', async ({
  app,
  page,
}) => {
  const rows = [
    'Order;Item;Qty;Due;Prio;State;Site;Lines;Component',
    '1001;Lid;300;8;1;Open;North;L1, L2;Box',
    '1001;Lid;300;8;1;Open;North;L1, L2;Label',
    '1002;Tray;50;9;3;Parked;North;L2;Box',
    '1003;Lid;100;9;2;Open;South;L2;Box',
    '1004;Lid;100;9;2;Open;North;L1;Box',
    '1005;Cup;90;9;2;Open;North;L2;Box',
  ];
  await pick(page, 'orders.csv', Buffer.from(rows.join('\n')));
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('a rate would do');
  await control(page, 'Repeated rows are').selectOption('merge');
  await control(page, 'Most urgent is').selectOption('lowest');
  await dialog.getByLabel('“Parked”').selectOption('held');
  await control(page, 'Filter by column').selectOption('Lines');
  await control(page, 'Filter value').selectOption('L2');
  await dialog.getByRole('button', { name: 'Add a filter' }).click();
  await control(page, 'Filter by column 2').selectOption('Site');
  await control(page, 'Filter test 2').selectOption('is not');
  await control(page, 'Filter value 2').selectOption('South');
  await dialog.getByTestId('rates-file').setInputFiles({
    name: 'rates.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('Item;pcs/h\nLid;150\n'),
  });
  const rates = dialog.getByRole('region', { name: 'Rates' });
  await expect(rates.getByRole('textbox')).toHaveCount(1);
  await expect(importButton(page)).toBeDisabled();
  await rates.getByLabel('Cup').fill('30');
  await rates.getByLabel('Cup').press('Enter');
  expect(await finish(app)).toMatchObject({
    jobs: [
      { id: '1001', details: { Component: 'Box, Label' } },
      { id: '1002', onHold: true },
      { id: '1005' },
    ],
    priorities: [
      { name: '3', lateCost: 0.333 },
      { name: '2', lateCost: 1 },
      { name: '1', lateCost: 3 },
    ],
    products: [
      { name: 'Cup', rate: 30 },
      { name: 'Lid', rate: 150 },
    ],
  });

  await page.getByRole('tab', { name: 'Setup' }).click();
  await paste(page.getByLabel(/^Default cost/), 'Old\tNew\tWash\nLid\tCup\t90\n');
  await expect(importButton(page)).toBeDisabled();
  for (const [part, column] of [
    ['From', 'Old'],
    ['To', 'New'],
    ['Time', 'Wash'],
    ['Unit', 'minutes'],
  ]) {
    await control(page, part).selectOption(column);
  }
  await finish(app);
  await pick(page, 'speeds.csv', Buffer.from('SKU,Cycle time (s),Colour\nTray,36,Red\n'));
  await expect(dialog.getByRole('row', { name: /^Tray/ })).toContainText('100');
  await finish(app);
  await expect
    .poll(() => stored(app))
    .toMatchObject({
      jobs: [{ family: 'Lid' }, { family: 'Tray' }, { family: 'Cup' }],
      changeovers: { rules: [{ from: 'Lid', to: 'Cup', time: 1.5 }] },
      products: [{ name: 'Cup' }, { name: 'Lid' }, { name: 'Tray', rate: 100, family: 'Red' }],
    });
});

test('next week’s export is reviewed by name, and what the planner typed stays', async ({
  app,
  page,
}) => {
  await drop(page, 'week-1.xlsx', fixture('fortnight/week-1.xlsx'));
  await finish(app);
  await typeIn(page, 0, 'tardinessCost', '40');
  await cell(page, 1, 'id').click();
  await page.getByRole('button', { name: 'Selection' }).click();
  await page
    .getByRole('menuitem', { name: /^Mark.*finished/i })
    .first()
    .click();

  const dialog = page.getByRole('dialog');
  await drop(page, 'week-2.xlsx', fixture('fortnight/week-2.xlsx'));
  const group = (name) => dialog.getByRole('region', { name, exact: true });
  await expect(group('New').getByRole('row')).toHaveCount(25);
  await expect(group('Changed').getByRole('row')).toHaveCount(4);
  await expect(group('Changed')).toContainText(/(Due|Quantity|Duration): .+ → /);
  await expect(group('In dispute')).toContainText('WO-260101You marked it finished');
  await control(page, 'What to do with WO-260103').selectOption('mine');
  const { jobs } = await finish(app);
  expect(jobs).toHaveLength(114);
  expect(
    jobs.slice(0, 4).map(({ id, tardinessCost, finished }) => [id, tardinessCost, finished]),
  ).toEqual([
    ['WO-260100', 40, undefined],
    ['WO-260101', undefined, undefined],
    ['WO-260102', undefined, undefined],
    ['WO-260103', undefined, undefined],
  ]);

  await drop(page, 'week-2.xlsx', fixture('fortnight/week-2.xlsx'));
  await expect(dialog).toContainText('Result: 113 jobs unchanged');
});
