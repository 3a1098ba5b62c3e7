import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { requireInstance } from '../../../../src-core/check/check-scenario.ts';
import { unlessRefused } from '../../../../src-core/format/formatter.ts';
import { newScenarioInput } from '../../../../src-core/model/scenario.ts';
import { scheduleShop, toShop } from '../../../../src-core/solver/index.ts';
import { dealOut } from '../../../../src-core/solver/search/complete-order.ts';
import { jobSheets } from '../../../../src-core/tables/export/job-sheets.ts';
import { scheduleSheets } from '../../../../src-core/tables/export/schedule-sheets.ts';
import { planUnattendedImport } from '../../../../src-core/tables/import/plan-unattended.ts';
import { readWorkbook } from '../../../../src-main/files/read-workbook.ts';
import { writeWorkbook } from '../../../../src-main/files/write-workbook.ts';
import { calendarOf, runOf } from '../../sample-runs.ts';
import { ruledScenarios } from '../../solver/ruled-scenarios.ts';

const scenarios = ruledScenarios({ minJobs: 2, maxJobs: 6, machines: [1, 3] });
const SEEDED = { seed: 14, numRuns: 60, endOnFailure: true };

/** Through a real workbook, into a scenario with the settings that no sheet holds. */
async function readBack(sheets, { calendar, goal, lateness, noPause }) {
  const file = { sheets: readWorkbook(Buffer.from(await writeWorkbook(sheets))), text: null };
  const input = newScenarioInput({ calendar, goal, lateness, noPause });
  const destination = { input, mode: 'replace', keepLocks: false, newCalendar: null };
  const { result, problems, badCells } = planUnattendedImport(file, {}, destination);
  expect([...problems, ...badCells]).toEqual([]);
  return result?.input;
}

test('a job list keeps machines, own durations and each machine’s changeovers', async () => {
  const exceptions = [
    {
      name: 'New die; then trials',
      kind: 'maintenance',
      from: '2027-04-19T06:00',
      to: '2027-04-19T10:00',
    },
    { name: '', kind: 'holiday', from: '2027-04-20', to: '' },
    { name: '', kind: 'overtime', from: '2027-04-24', to: '2027-04-24' },
  ];
  const keyless = ({ jobs }) => jobs.map((job) => ({ ...job, key: 0 }));
  await fc.assert(
    fc.asyncProperty(scenarios, async (drawn) => {
      const input = {
        ...drawn,
        machines: drawn.machines.with(0, { ...drawn.machines[0], exceptions }),
      };
      const read = await readBack(jobSheets(input), input);
      expect(read.machines).toEqual(input.machines);
      expect(read.changeovers).toEqual(input.changeovers);
      expect(keyless(read)).toEqual(keyless(input));
    }),
    SEEDED,
  );
}, 60_000);

test('a schedule in its listed order is the same plan', async () => {
  const placed = ({ jobs }) => jobs.map(({ id, machine, start, end }) => [id, machine, start, end]);
  await fc.assert(
    fc.asyncProperty(scenarios, async (input) => {
      const run = unlessRefused(() => runOf(input));
      fc.pre(Boolean(run));
      const shop = toShop(requireInstance(await readBack(scheduleSheets(run), input)));
      const schedule = scheduleShop(shop, dealOut(shop, [...input.jobs.keys()]));
      expect(placed(schedule)).toEqual(placed(run.solution.schedule));
    }),
    SEEDED,
  );
}, 60_000);

test('a planned duration leaves out the hours in which only other machines work', () => {
  const input = newScenarioInput({
    calendar: calendarOf('Mon-Fri 06:00-14:00'),
    machines: [
      { name: 'Days', speed: 2 },
      { name: 'Always', speed: 1, shifts: calendarOf('24/7').shifts },
    ],
    jobs: [{ key: 1, id: 'A', maxDuration: 20, machines: 'Days' }],
  });
  const [header, row] = scheduleSheets(runOf(input))[0].rows;
  expect(Object.fromEntries(header.map((name, at) => [name, row[at]]))).toMatchObject({
    'planned_duration (hours)': 10,
    machine: 'Days',
  });
});

test('a pooled column of machines stays the planner’s own', async () => {
  const input = newScenarioInput({
    columns: [{ name: 'machine', shown: true }],
    jobs: ['A', 'B'].map((id, key) => ({ key, id, maxDuration: 1, details: { machine: id } })),
  });
  const read = await readBack(jobSheets(input), input);
  expect([read.machines, read.jobs[1].details]).toEqual([undefined, { machine: 'B' }]);
});
