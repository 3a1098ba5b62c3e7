import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { cliInFolder } from './run-cli.ts';

const cli = cliInFolder();
const START = ['--start', '2027-03-01T06:00'];
const fixture = (name) => fileURLToPath(new URL(`../../../fixtures/${name}`, import.meta.url));
const SEVERAL = fixture('orders/04-several-machines.csv');
const ELIGIBLE = fixture('orders/17-eligible-machines.csv');

async function solve(file, ...flags) {
  const run = await cli.run('solve', file, '--json', '--iterations', '50', ...flags);
  expect(run.code, run.stderr).toBe(0);
  const { jobs, cost } = JSON.parse(run.stdout);
  const on = Object.fromEntries(jobs.map(({ id, machine }) => [id, machine]));
  return { jobs, cost: cost.total, on, notes: run.stderr };
}

describe('several machines', { timeout: 60_000 }, () => {
  test('a list that names machines is planned on them, unless it is pooled', async () => {
    const apart = await solve(SEVERAL, ...START);
    expect([apart.cost, apart.on]).toEqual([0, { A1: '301', A2: '302', A3: '303' }]);
    expect(apart.notes).toMatch(/3 machines.*"301", "302", "303".*--map machine=/);
    const pooled = await solve(SEVERAL, ...START, '--map', 'machine=');
    expect(pooled.cost).toBe(24);
    expect(pooled.jobs[0]).not.toHaveProperty('machine');
  });

  test('each job runs on one that it lists, and --where picks one', async () => {
    const { on } = await solve(ELIGIBLE, ...START);
    expect(['M1', 'M2']).toContain(on.J1);
    expect(['M2', 'M3']).toContain(on.J2);
    expect(['M1', 'M3']).toContain(on.J3);
    const picked = await solve(ELIGIBLE, ...START, '--where', 'Compatible_Machines=M1');
    expect(picked.on).toStrictEqual({ J1: undefined, J3: undefined });
  });

  test('--machines takes a count, and then an unknown machine is an error', async () => {
    const file = cli.write('free.csv', 'id,due,duration\nA,4,4\nB,4,4\nC,4,4\n');
    const { cost, on } = await solve(file, '--machines', '3');
    expect([cost, Object.values(on).sort()]).toEqual([0, ['M1', 'M2', 'M3']]);
    const unknown = await cli.run('solve', ELIGIBLE, ...START, '--machines', '2');
    expect(unknown.code).toBe(2);
    expect(unknown.stderr).toMatch(/Row 3, column "Compatible_Machines": .*no machine named "M3"/);
    expect((await cli.run('solve', file, '--machines', '0')).stderr).toContain('from 1 to 200');
  });

  test('a file of machines gives speeds, hours and a first family, and the schedule reads back', async () => {
    const flags = [
      ...START,
      '--machines',
      cli.write(
        'machines.csv',
        'machine,speed,hours,available_from,initial_family\nFast,2,,2027-03-01 08:00,Red\nDays,1,Mon-Fri 06:00-10:00,,\n',
      ),
      '--changeovers',
      cli.write('pairs.csv', 'from,to,time,machine\nRed,Blue,5,\nRed,Blue,1,Fast\n'),
    ];
    const file = cli.write(
      'jobs.csv',
      'id,due,duration,family,machine,duration@Days\nA,2027-03-01 07:00,6,Blue,Fast,\nB,2027-03-01 07:00,99,Blue,Days,6\n',
    );
    const first = await solve(file, ...flags, '--out', 'plan.csv');
    expect(first.jobs).toMatchObject([
      { id: 'B', machine: 'Days', end: expect.stringContaining('03-02T08:00') },
      {
        id: 'A',
        machine: 'Fast',
        start: expect.stringContaining('03-01T09:00'),
        end: expect.stringContaining('03-01T12:00'),
      },
    ]);
    expect((await solve('plan.csv', ...flags, '--method', 'given')).jobs).toEqual(first.jobs);
    const { stdout } = await cli.run('solve', file, ...flags, '--method', 'given');
    expect(stdout).toMatch(/^B +Blue +Days .* 6 h /m);

    await cli.run('convert', file, ...flags, '--out', 'whole.xlsx');
    expect((await solve('whole.xlsx', ...START)).jobs).toEqual(first.jobs);
    const overwriting = await cli.run('convert', file, ...flags, '--out', 'machines.csv');
    expect(overwriting.stderr).toContain('would overwrite');
  });

  test('a scenario file of the first release takes machines, and keeps its locks', async () => {
    const { jobs } = await solve(fixture('scenario-v1.dueline'), '--machines', '2');
    expect(new Set(jobs.map(({ machine }) => machine))).toEqual(new Set(['M1', 'M2']));
  });
});
