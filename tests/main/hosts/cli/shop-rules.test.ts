import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as XLSX from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { cliInFolder } from './run-cli.ts';

const { run, write, path } = cliInFolder();
const fixture = (name) =>
  fileURLToPath(new URL(`../../../fixtures/fortnight/${name}`, import.meta.url));
const FRIDAY = ['--start', '2027-03-05T08:00', '--hours', 'Mon-Fri 08:00-16:00'];
const REPEATABLE = ['--iterations', '20', '--threads', '1'];

async function printed(...args) {
  const { code, stdout, stderr } = await run('solve', ...args, ...REPEATABLE);
  expect(code, stderr).toBe(0);
  return stdout;
}
const solved = async (...args) => JSON.parse(await printed(...args, '--json'));

describe('time as it really runs', () => {
  const charge = (cell) =>
    write(
      'charge.csv',
      `id,release,due,duration,no_pause\nCharge,2027-03-05T12:00,2027-03-05,6,${cell}\n`,
    );

  test('a 6-hour charge released at noon on Friday runs on Monday from 08:00', async () => {
    const monday = { start: '2027-03-08T08:00:00+00:00', end: '2027-03-08T14:00:00+00:00' };
    expect((await solved(charge('yes'), ...FRIDAY)).jobs).toMatchObject([monday]);
    expect((await solved(charge(''), ...FRIDAY, '--no-pause')).jobs).toMatchObject([monday]);
    expect((await solved(charge(''), ...FRIDAY)).jobs[0].start).toMatch(/^2027-03-05T12:00/);
  });

  test('a job that fits no stretch is refused by name', async () => {
    const file = write('long.csv', 'id,due,duration\nLong,2027-03-05,10\n');
    const { code, stderr } = await run('solve', file, ...FRIDAY, '--no-pause');
    expect(code).toBe(2);
    expect(stderr).toMatch(/cannot pause and needs 10 hours.*is 8 hours/);
  });

  test('a 10-hour job that starts on Friday and is due that day is 66 hours late', async () => {
    const file = write('ten.csv', 'id,due,duration\nA,2027-03-05,10\n');
    expect((await solved(file, ...FRIDAY)).cost.tardiness).toBe(2);
    expect((await solved(file, ...FRIDAY, '--lateness', 'clock')).cost.tardiness).toBe(66);
    expect(await printed(file, ...FRIDAY, '--lateness', 'clock')).toMatch(
      /Hours late +66.*by the clock/s,
    );
  });

  test('a scenario file keeps the rules, until a flag says otherwise', async () => {
    const rules = ['--no-pause', '--lateness', 'clock', '--goal', 'on-time'];
    await run('convert', charge(''), ...FRIDAY, ...rules, '--out', 'rules.dueline');
    expect(await solved('rules.dueline')).toMatchObject({
      cost: { total: 70 },
      lateJobs: { count: 1 },
    });
    const plain = await solved('rules.dueline', '--lateness', 'working', '--goal', 'cost');
    expect([plain.cost.total, plain.lateJobs]).toEqual([6, undefined]);
  });
});

describe('goals', () => {
  const three = write(
    'three.csv',
    'id,due,duration,tardiness_cost\nBig,4,4,100\nA,4,2,1\nB,4,2,1\n',
  );

  test('on-time takes fewer late jobs at a higher cost, and says what is proven of each', async () => {
    expect((await solved(three)).cost.total).toBe(6);
    expect(await solved(three, '--goal', 'on-time')).toMatchObject({
      status: 'optimal',
      cost: { total: 400 },
      lateJobs: { count: 1, lowerBound: 1 },
    });
    expect(await printed(three, '--goal', 'on-time')).toContain(
      '1 job is late, and it is proven that no plan has fewer. This plan costs 400. It is proven that no such plan costs less.',
    );
    expect((await run('solve', three, '--goal', 'soon')).code).toBe(2);
  });

  test('a miss cost is paid once, and "Late fee" is still a rate', async () => {
    const file = write('fee.csv', 'id,due,duration,Late fee,miss_cost\nA,1,4,10,250\n');
    expect((await solved(file)).cost).toMatchObject({ total: 280, tardiness: 30, missed: 250 });
    expect((await solved(three)).cost).not.toHaveProperty('missed');
  });

  test('latest ends that conflict are named, with exit code 2', async () => {
    const file = write(
      'conflict.csv',
      'id,due,duration,latest_end\nA,9,4,6\nFree,9,1,50\nB,9,4,7\n',
    );
    const { code, stdout, stderr } = await run('solve', file, ...REPEATABLE);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/proven that no plan is possible.*“A” and “B” cannot both be kept/);
  });

  test('the paint line’s light load has at most seven changeovers, and no word of money', async () => {
    const table = await printed(
      fixture('week-1.xlsx'),
      ...['--where', 'Machine!=PAINT-2', '--changeovers', fixture('changeovers.tsv')],
      ...[
        '--start',
        '2026-12-21T06:00',
        '--zone',
        'Europe/Warsaw',
        '--hours',
        'Mon-Fri 06:00-22:00',
      ],
      ...['--holiday', '2027-01-06'],
    );
    expect(table).toMatch(/^On time +116 of 116$/m);
    expect(Number(/^Changeovers +(\d+)/m.exec(table)?.[1])).toBeLessThanOrEqual(7);
    expect(table).not.toMatch(/cost|total|hours late/i);
  });
});

describe('the rules’ columns', () => {
  const file = write(
    'ruled.csv',
    'id,due,duration,miss_cost,latest_end,no_pause\nA,2027-03-05,6,40,2027-03-09,yes\nB,2027-03-05,5,70,2027-03-08T14:00,\n',
  );

  test.each([
    ['convert', 'jobs.csv'],
    ['convert', 'jobs.xlsx'],
    ['solve', 'schedule.csv'],
    ['solve', 'schedule.xlsx'],
  ])('come back from %s --out %s', async (command, out) => {
    await run(command, file, ...FRIDAY, '--out', out);
    await run('convert', out, ...FRIDAY, '--out', `${out}.dueline`);
    const { jobs } = JSON.parse(readFileSync(path(`${out}.dueline`), 'utf8')).input;
    expect(jobs.toSorted((a, b) => a.id.localeCompare(b.id))).toMatchObject([
      { missCost: 40, latestEnd: '2027-03-09', noPause: true },
      { missCost: 70, latestEnd: '2027-03-08T14:00' },
    ]);
  });

  test('are in the template', async () => {
    await run('template', '--out', 'template.xlsx');
    const { Sheets } = XLSX.read(readFileSync(path('template.xlsx')));
    const text = Object.values(Sheets)
      .map((sheet) => XLSX.utils.sheet_to_csv(sheet))
      .join();
    for (const column of ['miss_cost', 'latest_end', 'no_pause']) expect(text).toContain(column);
  });
});
