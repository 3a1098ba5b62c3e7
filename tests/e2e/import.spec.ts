import { AxeBuilder } from '@axe-core/playwright';
import iconv from 'iconv-lite';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { expect, test } from './harness/fixtures.ts';
import { control, drop, finish, importButton, paste, pick, stored } from './import-dialog.ts';
import { untidyWorkbook } from './untidy-workbook.ts';

test('an untidy workbook is previewed, imported, and known again next week', async ({
  app,
  page,
}) => {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /^Open/ }).click();
  const buffer = untidyWorkbook([['WO-11', 'Acme', 350, '31.02.2027', 2, 2, 'Red']]);
  await (
    await chooser
  ).setFiles({ name: 'Week 13.xlsx', mimeType: 'application/octet-stream', buffer });

  const dialog = page.getByRole('dialog', { name: 'Import Week 13.xlsx' });
  await expect(control(page, 'Sheet')).toHaveValue('Orders');
  await expect(dialog.getByLabel('Header row')).toHaveValue('4');
  await expect(control(page, 'Due')).toHaveValue('Needed on');
  await expect(dialog).toContainText('Due: "31.02.2027" is not a date.');
  await expect(dialog).toContainText('<img src=x>');
  await expect(dialog.getByRole('list', { name: 'Notes' })).toContainText('as text: "Customer"');
  await expect(importButton(page)).toBeDisabled();
  const { violations } = await new AxeBuilder({ page })
    .include('[role=dialog]')
    .setLegacyMode()
    .analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual(
    [],
  );

  await control(page, 'Filter by column').selectOption('Machine');
  await dialog.getByRole('button', { name: 'More fields' }).click();
  await control(page, 'Family').selectOption('Paint');
  await dialog.getByLabel('Early cost for all jobs').fill('0,5');
  await dialog.getByLabel('Plan start').fill('26/03/2027 06:00');
  await dialog.getByLabel('Import the rest').check();
  const first = await finish(app);
  expect(first.calendar).toMatchObject({ start: '2027-03-26T06:00', zone: 'Europe/London' });
  expect(first.jobs).toMatchObject([
    {
      id: '0012',
      due: '2027-03-29',
      maxDuration: 2.5,
      tardinessCost: 12,
      earlinessCost: 0.5,
      family: 'Red',
    },
    { id: '5901234123457', due: '2027-03-30', maxDuration: 1.5, tardinessCost: 1234.5 },
    { id: 'WO-9', due: '2027-04-01', maxDuration: 1.75 },
    { id: 'WO-9 (2)', due: '2027-04-01T14:00', maxDuration: 0.75 },
  ]);

  page = await app.restart();
  await expect(page.getByTestId('save-state')).toBeVisible();
  await pick(
    page,
    'Week 14.ods',
    untidyWorkbook([['WO-12', 'Acme', 350, '05.04.2027', 3, 2, 'Green']], 'ods'),
  );
  await expect(page.getByRole('dialog')).toContainText('Set as last time');
  await expect(page.getByRole('dialog')).toContainText('1 job added, 4 unchanged');
  expect((await finish(app)).jobs).toEqual([
    ...first.jobs,
    {
      key: 5,
      id: 'WO-12',
      due: '2027-04-05',
      maxDuration: 3,
      tardinessCost: 2,
      earlinessCost: 0.5,
      family: 'Green',
      details: expect.objectContaining({ Customer: 'Acme' }),
    },
  ]);
});

test('a dropped file asks about its dates, and its encoding can be changed', async ({
  app,
  page,
}) => {
  await expect(page.getByRole('button', { name: /^Open/ })).toBeVisible();
  await drop(
    page,
    'zlecenia.csv',
    iconv.encode('Zlecenie;Termin;Czas (min)\nGęba;01/04/2027;90\n', 'windows-1250'),
  );

  await expect(page.getByRole('dialog')).toContainText('could be 1 April 2027 or 4 January 2027');
  await expect(importButton(page)).toBeDisabled();
  await control(page, 'Encoding').selectOption('windows-1252');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Gêba');
  await control(page, 'Encoding').selectOption('windows-1250');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Gęba');
  await control(page, 'Date order').selectOption('mdy');
  expect((await finish(app)).jobs).toEqual([
    { key: 1, id: 'Gęba', due: '2027-01-04', maxDuration: 1.5 },
  ]);
});

test('pasted rows update by id and keep locks, a changeover table loads, and undo takes both back', async ({
  app,
  page,
}) => {
  const jobs = [{ key: 1, id: 'A', due: 10, maxDuration: 2, lockedStart: 3 }];
  await app.seed('Press', newScenarioInput({ jobs }));
  await expect(page.getByTestId('save-state')).toBeVisible();
  await paste(page.locator('body'), 'Job\tDue\tDuration\r\nA\t12\t2\r\nB\t20\t4\r\n');
  await control(page, 'Where the jobs go').selectOption('update');
  expect((await finish(app)).jobs).toEqual([
    { ...jobs[0], due: 12 },
    { key: 2, id: 'B', due: 20, maxDuration: 4 },
  ]);

  await pick(page, 'setups.csv', Buffer.from('from,to,time,cost\nRed,Blue,1,30\n'));
  await importButton(page).click();
  await expect
    .poll(async () => (await stored(app)).changeovers.rules)
    .toEqual([{ from: 'Red', to: 'Blue', time: 1, cost: 30 }]);

  await page.getByRole('button', { name: /^Undo/ }).click();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect.poll(() => stored(app)).toEqual(newScenarioInput({ jobs }));

  await pick(page, 'scan.pdf', Buffer.from('%PDF-1.7'));
  await expect(page.getByText('scan.pdf: This is a PDF.')).toBeVisible();
});
