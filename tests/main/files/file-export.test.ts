import * as XLSX from '@e965/xlsx';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';
import { jobSheets } from '../../../src-core/tables/export/job-sheets.ts';
import { templateSheets } from '../../../src-core/tables/export/template-sheets.ts';
import { fileTasks } from '../../../src-main/files/file-tasks.ts';
import { writeDelimited } from '../../../src-main/files/write-delimited.ts';
import { writeWorkbook } from '../../../src-main/files/write-workbook.ts';
import { CALENDAR, plan } from '../../core/tables/import/import-tables.ts';

async function importAgain(bytes, destination = {}) {
  const content = await fileTasks.readContent({ bytes, options: { locale: 'en' } });
  const { result, problems, badCells } = plan('table' in content && content.table, {}, destination);
  expect([...problems, ...badCells]).toEqual([]);
  return result?.input;
}

const names = fc.oneof(
  fc.constantFrom(
    '0012',
    '5901234123457',
    '=1+1',
    '+48',
    '-A',
    '@x',
    "'=q",
    '="7"',
    'a;b',
    'a,b',
    'a"b',
    'a\nb',
    'Żółć 漢',
    '1,234',
    '2027-03-29',
    'TRUE',
    '_x0041_',
    '<b>&amp;',
  ),
  fc.stringMatching(/^[!-~]{1,8}$/),
);
const amounts = fc.oneof(
  fc.nat(5000),
  fc.nat(999_999).map((n) => n / 1000),
  fc.constantFrom(1 / 3, 1e-7, 1.234),
);
const dates = fc.constantFrom(
  '2027-03-29',
  '2027-04-01T00:00',
  '2027-04-02T08:30',
  '2027-04-02T08:30:15',
  '2027-10-31T02:30:00+01:00',
);
const jobsWith = (due) =>
  fc
    .uniqueArray(
      fc.record(
        {
          id: names,
          due,
          maxDuration: amounts,
          tardinessCost: amounts,
          family: names,
          finished: fc.constant(true),
        },
        { requiredKeys: ['id', 'due', 'maxDuration'], noNullPrototype: true },
      ),
      { selector: ({ id }) => id, minLength: 1, maxLength: 5 },
    )
    .map((jobs) => jobs.map((job, index) => ({ key: index + 1, ...job })));
const inputs = fc.oneof(
  jobsWith(fc.oneof(amounts, fc.constantFrom(-2.125, 46475))).map((jobs) =>
    newScenarioInput({ jobs }),
  ),
  jobsWith(dates).map((jobs) => newScenarioInput({ jobs, calendar: CALENDAR })),
);
const spelledAlike = (input) =>
  JSON.parse(JSON.stringify(input).replaceAll('T02:30:00+01:00', 'T02:30+01:00'));

test.each([null, 'en-US', 'de-DE', 'pl-PL', 'fr-CH', 'ar-EG'])(
  'CSV for %s imports again unchanged',
  async (locale) => {
    await fc.assert(
      fc.asyncProperty(inputs, async (input) => {
        expect(await importAgain(writeDelimited(jobSheets(input)[0], locale))).toEqual(
          spelledAlike(input),
        );
      }),
      { seed: 3, numRuns: 60 },
    );
  },
);

test('a workbook imports again unchanged, with its changeovers', async () => {
  await fc.assert(
    fc.asyncProperty(inputs, names, amounts, async (jobs, from, time) => {
      const input = {
        ...jobs,
        changeovers: {
          ...jobs.changeovers,
          rules: [
            { from, to: 'Z 1', time, cost: 2.5 },
            { from, to: 'Z 2', time: 'never', cost: 4 },
          ],
        },
      };
      expect(await importAgain(writeWorkbook(jobSheets(input)))).toEqual(spelledAlike(input));
    }),
    { seed: 4, numRuns: 60 },
  );
});

const sample = newScenarioInput({
  calendar: { ...CALENDAR, unit: 'minutes' },
  jobs: [
    {
      key: 1,
      id: '=SUM(A1:A9) and a long name',
      due: '2027-03-29T12:00',
      maxDuration: 90,
      tardinessCost: 1.234,
    },
  ],
});

test('a workbook has real numbers and dates, text that is no formula, and column widths', () => {
  const { Jobs } = XLSX.read(writeWorkbook(jobSheets(sample)), { cellStyles: true }).Sheets;
  expect(Jobs.A2).toMatchObject({ t: 's', v: sample.jobs[0].id });
  expect(Jobs.A2.f).toBeUndefined();
  expect(Jobs.C2).toMatchObject({ t: 'n', v: 46475.5, w: '2027-03-29 12:00' });
  expect(Jobs.D2).toMatchObject({ t: 'n', v: 90 });
  expect(Jobs['!cols']?.[0].wch).toBeGreaterThan(sample.jobs[0].id.length);
});

test('CSV guards formulas, and follows the locale', () => {
  const line = (locale) =>
    Buffer.from(writeDelimited(jobSheets(sample)[0], locale))
      .toString()
      .split('\r\n')[1];
  expect(line(null)).toMatch(/^'=SUM.*,2027-03-29T12:00,90,,,1\.234,/);
  expect(line('de-DE')).toMatch(/^'=SUM.*;2027-03-29 12:00;90;;;1,2340;/);
});

test('an export in minutes means the same in a scenario in hours', async () => {
  const input = await importAgain(writeWorkbook(jobSheets(sample)));
  expect(input?.jobs).toMatchObject([{ maxDuration: 1.5, tardinessCost: 74.04 }]);
});

test('the template imports as an empty plan', async () => {
  expect((await importAgain(writeWorkbook(templateSheets())))?.jobs).toEqual([]);
});
