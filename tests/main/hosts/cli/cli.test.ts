import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { generateScenario } from '../../../../src-core/generator/generate-scenario.ts';
import { jobSheets } from '../../../../src-core/tables/export/job-sheets.ts';
import { loadScenario } from '../../../../src-main/hosts/cli/load-scenario.ts';
import { solveSettings } from '../../../../src-main/hosts/cli/method-flags.ts';
import { writeDelimited } from '../../../../src-main/files/write-delimited.ts';
import { untidyWorkbook } from '../../../e2e/untidy-workbook.ts';
import { cliInFolder } from './run-cli.ts';

const { run, start, write, path } = cliInFolder();
const FIXTURE = fileURLToPath(new URL('../../../fixtures/scenario-v1.dueline', import.meta.url));
const WARSAW = ['--start', '2027-03-26T06:00', '--zone', 'Europe/Warsaw'];
const TWO = write(
  'two.csv',
  'id,due,duration,tardiness_cost,earliness_cost,family\n7,10,4,1,2,A\n0012,3,2,5,0,B\n',
);

async function solved(...args) {
  const { code, stdout, stderr } = await run('solve', ...args, '--json');
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('solve', () => {
  test('prints exactly the documented JSON, and stores nothing', async () => {
    const { code, stdout, stderr } = await run('solve', TWO, '--method', 'paper', '--json');
    expect([code, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toStrictEqual({
      status: 'optimal',
      seconds: expect.any(Number),
      lowerBound: 0,
      cost: { total: 0, base: 0, speedup: 0, tardiness: 0, earliness: 0 },
      jobs: [
        { id: '0012', start: expect.any(Number), end: expect.any(Number) },
        { id: '7', start: 6, end: 10 },
      ],
    });
    expect(existsSync(path('data'))).toBe(false);
  });

  test('keeps the order with `given`, counts changeovers, and prints a table', async () => {
    const table = write('changeovers.csv', 'from,to,time,cost\nA,B,1,100\n');
    const args = [TWO, '--method', 'given', '--changeovers', table];
    expect((await solved(...args)).cost).toMatchObject({
      total: 132,
      earliness: 12,
      tardiness: 20,
      changeover: 100,
    });
    expect((await run('solve', ...args)).stdout).toMatch(
      /^Job .*\n7 .*\n0012 +\w+ +1 +5 +7 .*Total +132\n/s,
    );
  });

  test('gives the planner’s own columns by header, as text', async () => {
    const file = join(import.meta.dirname, '../../../fixtures/scenario-v2.dueline');
    const { jobs } = JSON.parse((await run('solve', file, '--json')).stdout);
    expect(jobs.map(({ details }) => details)).toEqual([
      { Product: '', Customer: 'Acme', Qty: '', Uwagi: '' },
      { Product: 'Hood', Customer: '', Qty: '120', Uwagi: '' },
      { Product: '', Customer: '', Qty: '', Uwagi: 'Łódź 炉' },
    ]);
    expect((await run('solve', file)).stdout).toMatch(/Hoods +Hood +80 left of 120/);
  });

  test('takes never as the default changeover time', async () => {
    const convert = (time) =>
      run('convert', TWO, '--changeover-time', time, '--out', 'never.dueline');
    expect((await convert('Never')).code).toBe(0);
    expect(JSON.parse(readFileSync(path('never.dueline'), 'utf8'))).toMatchObject({
      version: 2,
      input: { changeovers: { defaultTime: 'never' } },
    });
    expect((await convert('often')).stderr).toMatch(/Give a number .*, or never/);
  });

  test('names a family that the changeover table spells another way', async () => {
    const changeovers = path(write('misspelled.csv', 'from,to,time,cost\nA,B,1,1\nb,A,1,1\n'));
    const { notes } = await loadScenario(path(TWO), { changeovers });
    expect(notes).toEqual([expect.stringContaining('has "b", which the jobs spell another way')]);
  });

  test('shows the resource, at its price', async () => {
    const file = write(
      'resource.csv',
      'id,due,base_duration,resource_effect,min_resource,max_resource,tardiness_cost\nA,7,10,2,1,3,9',
    );
    const { jobs, cost } = await solved(file, '--resource-weight', '4', '--threads', '1');
    expect([jobs, cost.total]).toEqual([[{ id: 'A', start: 0, end: 7, resource: 1.5 }], 6]);
  });

  test('counts working time across a clock change', async () => {
    const file = write('dated.csv', 'id,due,duration,tardiness_cost\nA,2027-03-29T08:00,12,10');
    const { jobs, cost } = await solved(
      file,
      ...WARSAW,
      '--hours',
      'Mon-Fri 06:00-14:00',
      '--method',
      'given',
    );
    expect([jobs[0].end, cost.total]).toEqual(['2027-03-29T10:00:00+02:00', 20]);
  });

  test('reads standard input, in UTC whatever the computer’s zone', async () => {
    const { child, ended } = start(
      'solve',
      '-',
      '--start',
      '2027-03-26',
      '--method',
      'given',
      '--json',
    );
    child.stdin.end('due,duration\n2027-03-26T02:00,2');
    expect(JSON.parse((await ended).stdout).jobs).toEqual([
      { id: '1', start: '2027-03-26T00:00:00+00:00', end: '2027-03-26T02:00:00+00:00' },
    ]);
  });

  test('reads an untidy workbook, and its exported schedule gives the same plan', async () => {
    const file = write('erp.xlsx', untidyWorkbook());
    const first = await solved(
      file,
      ...WARSAW,
      '--where',
      'Machine=350',
      '--map',
      'family=Paint',
      '--default',
      'earliness_cost=1',
      '--method',
      'paper',
      '--out',
      'plan.xlsx',
    );
    expect(first.jobs.map(({ id }) => id).sort()).toEqual([
      '0012',
      '5901234123457',
      'WO-9',
      'WO-9 (2)',
    ]);
    const again = await solved('plan.xlsx', ...WARSAW, '--method', 'given');
    expect([again.jobs, again.cost]).toEqual([first.jobs, first.cost]);
  });

  test.skipIf(process.platform === 'win32')(
    'Ctrl-C, even twice, keeps the best so far',
    async () => {
      const input = generateScenario({ kind: 'overload', jobs: 500, seed: 1 });
      const jobs = input.jobs.map((job) => ({ ...job, earlinessCost: undefined }));
      const file = write('large.csv', writeDelimited(jobSheets({ ...input, jobs })[0], null));
      const { child, ended } = start(
        'solve',
        file,
        '--time-limit',
        '3600',
        '--threads',
        '1',
        '--json',
      );
      // The note about the missing early costs is printed as the search begins.
      await once(child.stderr, 'data');
      child.kill('SIGINT');
      child.kill('SIGINT');
      const { code, stdout, stderr } = await ended;
      expect([code, JSON.parse(stdout).jobs.length]).toEqual([0, 500]);
      expect(stderr).toContain('Stopped');
    },
  );

  test('--iterations alone sets no time limit', () => {
    expect(
      [{}, { iterations: 5 }, { iterations: 5, timeLimit: 2 }].map(
        (flags) => solveSettings(flags).timeLimit,
      ),
    ).toEqual([10, null, 2]);
  });
});

describe('refusals', () => {
  test.each([
    [
      ['solve', write('bad.csv', 'Title\n\nid,Due date,duration\nA,1,2\nB,soon,2')],
      /bad\.csv: Row 5, column "Due date": "soon" is not a number/,
    ],
    [['solve', TWO, '--method', 'fast'], /--method.*best, paper, given/],
    [['solve', TWO, '--out', TWO], /overwrite/],
  ])('%j exits with 2 and no stack trace', async (args, message) => {
    const { code, stdout, stderr } = await run(...args);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  const dated = { start: '2027-03-26' };
  test.each([
    ['due,duration\n01/04/2027,1', dated, /could be 1 April 2027 or 4 January 2027.*--date-order/],
    ['due;duration\n5;1.234', {}, /could be 1.234 or 1234.*--decimal/],
    ['due,duration\n2027-03-29,1', {}, /--start/],
    ['When,duration\n5,1', {}, /--map due=COLUMN.*"When", "duration"/s],
    ['due,duration,min_duration\n5,2,1', {}, /Row 2, column "speedup_cost"/],
    ['id,due,duration,locked_start\nA,5,2,0\nB,5,2,1', {}, /"A".*"B"|"B".*"A"/],
    ['due,duration\n5,1', { zone: 'UTC' }, /--zone needs --start/],
    ['due,duration\n5,1', { resourceWeight: 2 }, /resource form only/],
    ['due,duration\n2027-03-29,1', { ...dated, zone: 'Mars/Base' }, /not a time zone/],
    ['', {}, /empty/],
  ])('%j with %j names the cause', async (text, flags, message) => {
    await expect(loadScenario(path(write('case.csv', text)), flags)).rejects.toMatchObject({
      code: 'bad-input',
      message: expect.stringMatching(message),
    });
  });
});

describe('scenario files and reports', () => {
  test('flags override a scenario file', async () => {
    const { input } = await loadScenario(FIXTURE, { start: '2027-03-25T06:00', changeoverCost: 5 });
    expect(input).toMatchObject({
      calendar: { start: '2027-03-25T06:00', zone: 'Europe/Warsaw' },
      changeovers: { defaultCost: 5 },
    });
  });

  test('solve reads a scenario file', async () => {
    const { runs } = JSON.parse(readFileSync(FIXTURE, 'utf8'));
    expect((await solved(FIXTURE, '--method', 'paper')).cost).toEqual(
      runs[1].solution.schedule.cost,
    );
  });

  test('report writes a stored run as one HTML file', async () => {
    expect((await run('report', FIXTURE, '--run', 'published', '--out', 'report.html')).code).toBe(
      0,
    );
    const html = readFileSync(path('report.html'), 'utf8');
    for (const word of ['<!doctype html>', 'Lakiernia', 'Żuraw', '<svg'])
      expect(html).toContain(word);
  });
});
