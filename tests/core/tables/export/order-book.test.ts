import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { renameOwnColumn } from '../../../../src-core/edit/own-columns.ts';
import { newScenarioInput } from '../../../../src-core/model/scenario.ts';
import { readScenarioFile } from '../../../../src-core/scenario-file/scenario-file.ts';
import { jobSheets } from '../../../../src-core/tables/export/job-sheets.ts';
import { scheduleSheets } from '../../../../src-core/tables/export/schedule-sheets.ts';
import { planUnattendedImport } from '../../../../src-core/tables/import/plan-unattended.ts';

const { input, runs } = readScenarioFile(
  readFileSync(new URL('../../../fixtures/scenario-v2.dueline', import.meta.url), 'utf8'),
);
const records = ({ rows: [header, ...rows] }) =>
  rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));

test('a schedule holds what its jobs take from the tables, every own column, and no invented date', () => {
  expect(records(scheduleSheets(runs[0])[0])).toMatchObject([
    {
      id: 'Doors',
      end: 2.5,
      max_duration: 2,
      setup_time: 0.5,
      tardiness_cost: 8,
      cost: 4,
      Customer: 'Acme',
    },
    {
      id: 'Hoods',
      planned_duration: 2,
      max_duration: 3,
      'quantity (Qty)': 120,
      finished_quantity: 40,
      family: 'Red',
    },
    { id: 'Frames', due: '', time_late: 0, time_early: 0, Uwagi: 'Łódź 炉' },
  ]);
});

test('a job list stays as it was entered, with its tables beside it', () => {
  const sheets = Object.fromEntries(jobSheets(input).map((sheet) => [sheet.name, records(sheet)]));
  expect(sheets.Jobs.slice(2, 5)).toMatchObject([
    { max_duration: '', family: '' },
    { on_hold: 'yes' },
    { cancelled: 'yes' },
  ]);
  expect(sheets.Products).toEqual([{ product: 'Hood', rate: 40, family: 'Red' }]);
  expect(sheets.Priorities).toEqual([
    { priority: 'A', tardiness_cost: 8 },
    { priority: 'Normal', tardiness_cost: 1 },
  ]);
});

test('a header of the planner’s never repeats one of ours', () => {
  const [first] = records(
    scheduleSheets({ ...runs[0], input: renameOwnColumn(input, 'Customer', 'Start') })[0],
  );
  expect(first).toMatchObject({ start: 0, 'Start (own)': 'Acme' });
});

test.each(['Earliest start', 'Holding cost', 'Fixed start', 'latest_end', 'work_left', 'on_hold'])(
  'a column of the planner’s named %s is still text when a schedule is read back',
  (name) => {
    const text = name === 'on_hold' ? 'yes' : '1';
    const jobs = input.jobs.map((job) => ({ ...job, details: { [name]: text } }));
    const columns = [{ name, shown: true }];
    const [sheet] = scheduleSheets({ ...runs[0], input: { ...input, jobs, columns } });
    const { result } = planUnattendedImport(
      { sheets: [sheet], text: null },
      {},
      { input: newScenarioInput(), mode: 'replace', keepLocks: false, newCalendar: null },
    );
    expect(result?.input.jobs[0].details).toEqual({ [name]: text });
  },
);

test('the summary claims its bound only for the plans that it holds for', () => {
  const labels = (fewestLate) =>
    scheduleSheets({ ...runs[0], solution: { ...runs[0].solution, fewestLate } })[1].rows.flat();
  expect(labels(undefined)).toContain('No plan costs less than');
  expect(labels(1)).not.toContain('No plan costs less than');
  expect(labels(1)).toContain('No plan with the fewest late jobs costs less than');
});
