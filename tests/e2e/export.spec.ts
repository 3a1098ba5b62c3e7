import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as XLSX from '@e965/xlsx';
import { expect, test } from './harness/fixtures.ts';

const FIXTURE = fileURLToPath(new URL('../fixtures/scenario-v1.dueline', import.meta.url));

test.use({ appOptions: { locale: 'de-DE' } });

test('a scenario file opens with its runs, and goes out as a schedule, as jobs and whole', async ({
  app,
  page,
}) => {
  await page.getByTestId('import-file').setInputFiles(FIXTURE);
  await expect(page.getByText('Added “Lakiernia” with 2 runs.')).toBeVisible();

  async function exported(content, format = '') {
    await page.getByRole('tab', { name: 'Jobs' }).click();
    await page.getByRole('button', { name: 'Export…' }).click();
    const dialog = page.getByRole('dialog', { name: 'Export' });
    await dialog.getByRole('radio', { name: content }).check();
    if (format) await dialog.getByRole('radio', { name: format }).click();
    const file = await app.savedFile(() => dialog.getByRole('button', { name: 'Export' }).click());
    await expect(dialog).toBeHidden();
    return file;
  }

  const schedule = await exported(/^Schedule/, 'Excel workbook');
  expect(schedule.name).toBe('Lakiernia - schedule.xlsx');
  const { Sheets } = XLSX.read(readFileSync(schedule.path));
  expect(XLSX.utils.sheet_to_json(Sheets.Schedule)).toMatchObject([
    { id: 'Żuraw', cost: 30 },
    { id: '0012', cost: 246.5 },
    { id: '=B2', cost: 0 },
  ]);
  expect(Sheets.Schedule.B2).toMatchObject({ t: 'n', w: '2027-03-26 07:00' });

  const original = JSON.parse(readFileSync(FIXTURE, 'utf8'));
  const whole = await exported(/^Whole scenario/);
  expect(whole.name).toBe('Lakiernia.dueline');
  expect(JSON.parse(readFileSync(whole.path, 'utf8'))).toEqual(original);

  const jobs = await exported(/^Jobs/, 'CSV');
  expect(readFileSync(jobs.path, 'utf8')).toContain('\r\n0012;2027-03-26;2027-03-30 10:00;6;4,5;');
  await page.getByTestId('import-file').setInputFiles(jobs.path);
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  const [{ id, name }] = await app.call('scenarios.list', { deleted: false });
  expect(name).not.toBe('Lakiernia');
  expect((await app.call('scenarios.get', { id })).input.jobs).toEqual(original.input.jobs);
});
