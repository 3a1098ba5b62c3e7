import { expect, test } from 'vitest';
import { NEXT_MACHINE } from '../../../../src-core/model/order.ts';
import { writeScenarioFile } from '../../../../src-core/scenario-file/scenario-file.ts';
import { PRESS_ORDER, PRESSES } from '../../../core/presses.ts';
import { runOf } from '../../../core/sample-runs.ts';
import { cliInFolder } from './run-cli.ts';

const { run, write } = cliInFolder();
const edited = { ...PRESSES, jobs: PRESSES.jobs.map((job) => ({ ...job, tardinessCost: 7 })) };
const file = write(
  'presses.dueline',
  writeScenarioFile({
    name: 'Presses',
    input: edited,
    runs: [
      { ...runOf(PRESSES, PRESS_ORDER), published: true },
      { ...runOf(edited, [1, NEXT_MACHINE, 2, 3, NEXT_MACHINE]), published: false },
    ],
  }),
);

test('report prints one machine’s day without costs, and says which run it is', async () => {
  const day = ['--from', '2027-03-29', '--to', '2027-03-29', '--for-machine', 'old', '--no-costs'];
  const { stdout } = await run('report', file, '--run', 'latest', ...day);
  expect(stdout.match(/(?<=<h2>).*?(?=<)/g)).toEqual([
    'Changes since published run 1',
    'Gantt chart: Old',
    'Dispatch list: Old',
  ]);
  expect(stdout).toMatch(/Draft<\/b> · Run 2.*Tub.*continues/s);
  expect(stdout).not.toMatch(/€|Lid/);
  expect((await run('report', file, '--run', 'published')).stdout).toContain(
    'Published · Out of date</b> · Run 1',
  );
});

test.each([
  [['--for-machine', 'Tiny'], 'no machine "Tiny"'],
  [['--from', '2027-03-29', '--to', '2027-03-26'], 'before it begins'],
  [['--from', '2027-03-29T06:00'], 'a day with no time'],
])('report refuses %j', async (flags, words) => {
  expect(await run('report', file, ...flags)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
});
