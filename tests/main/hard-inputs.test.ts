import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliInFolder } from './hosts/cli/run-cli.ts';

const cli = cliInFolder();

async function solve(command: string, ...more: string[]) {
  const args = command
    .split(' ')
    .map((word) =>
      /\.(csv|dueline)$/.test(word)
        ? join(import.meta.dirname, '../fixtures/hard-inputs', word)
        : word,
    );
  const { code, stdout, stderr } = await cli.run('solve', ...args, ...more, '--json');
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

test.each([
  ['rates-collapse-7.csv --changeover-time 0.5 --changeover-cost 150', 642.9096, 4],
  ['verifier-crash.dueline', 246.16854, 5],
  ['false-optimal.csv', 0.000003, 12],
  ['bridge.csv --changeovers bridge.co.csv', 0, 12],
  ['tied-locks.csv --changeovers tied-locks.co.csv', 0, 12],
])('%s is proven at %d', async (command, cost, digits) => {
  expect(await solve(command)).toMatchObject({
    status: 'optimal',
    cost: { total: expect.closeTo(cost, digits) },
  });
});

test('ten jobs with one huge changeover are proven in a few rounds', async () => {
  expect(await solve('slow-10-jobs.dueline --iterations 2')).toMatchObject({ status: 'optimal' });
});

test('a huge base cost does not make a poor order optimal', async () => {
  expect(await solve('false-optimal-base.csv --method given')).toMatchObject({
    status: 'feasible',
    cost: { total: 1e13 + 9 },
  });
});

test.each([
  ['phantom-late.dueline', ['J4', 'J14'], 'timeLate'],
  ['phantom-speed.dueline', ['J8'], 'timeSaved'],
])('in %s, %j have no %s at all', async (file, ids, time) => {
  const out = cli.path('plan.dueline');
  await solve(`${file} --iterations 20`, '--out', out);
  const { jobs } = JSON.parse(readFileSync(out, 'utf8')).runs.at(-1).solution.schedule;
  const times = jobs.filter(({ id }) => ids.includes(id)).map((job) => job[time]);
  expect(times).toEqual(ids.map(() => 0));
});
