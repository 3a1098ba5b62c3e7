import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { readScenarioFile } from '../../../../src-core/scenario-file/scenario-file.ts';
import { cliInFolder } from './run-cli.ts';

const cli = cliInFolder();
const START = ['--start', '2027-03-01T06:00'];
const fixture = (name) => fileURLToPath(new URL(`../../../fixtures/${name}`, import.meta.url));
const list = (name) => fixture(`orders/${name}`);

async function solve(file, ...flags) {
  const { code, stdout, stderr } = await cli.run(
    'solve',
    file,
    '--json',
    '--iterations',
    '50',
    ...flags,
  );
  expect(code, stderr).toBe(0);
  const { jobs, cost } = JSON.parse(stdout);
  const hoursOf = ({ start, end }) =>
    typeof end === 'number' ? end - start : (Date.parse(end) - Date.parse(start)) / 3_600_000;
  return {
    jobs,
    cost: cost.total,
    notes: stderr,
    ids: jobs.map(({ id }) => id),
    hours: Object.fromEntries(jobs.map((job) => [job.id, hoursOf(job)])),
  };
}

async function convert(file, ...flags) {
  const out = cli.path(`${crypto.randomUUID()}.dueline`);
  const { code, stderr } = await cli.run('convert', file, '--out', out, ...flags);
  expect(code, stderr).toBe(0);
  return { ...readScenarioFile(readFileSync(out, 'utf8')).input, notes: stderr };
}

describe('order lists with the shapes of published ones', { timeout: 60_000 }, () => {
  test('component rows stay separate with a note of the hours at stake, or are merged', async () => {
    const separate = await solve(list('01-component-rows.csv'), ...START);
    expect(separate.jobs).toHaveLength(6);
    expect(separate.notes).toMatch(/18 hours.*7\.5 hours.*--repeated merge/);
    const merged = await solve(list('01-component-rows.csv'), ...START, '--repeated', 'merge');
    expect(merged.hours).toEqual({ 5001: 4, 5002: 2.5, 5003: 1 });
    expect(merged.jobs.find(({ id }) => id === '5001').details.Component).toBe(
      'Pallet, Box, Sheet',
    );
  });

  test.each([[[]], [['--map', 'duration=Total time (setup and run)']]])(
    'a setup is counted once, with %j',
    async (flags) => {
      const { hours, notes } = await solve(list('02-setup-per-job.csv'), ...START, ...flags);
      expect(hours).toEqual({ 7001: 6.75, 7002: 3.5, 7003: 9 });
      expect(notes).toContain('--map setup_time=');
    },
  );

  test('ranks change nothing until it is said which end is urgent', async () => {
    const file = list('03-priority-rank.csv');
    expect(await solve(file)).toMatchObject({
      cost: 12,
      notes: expect.stringContaining('--most-urgent'),
    });
    expect((await solve(file, '--most-urgent', 'lowest')).ids).toEqual([
      'Urgent',
      'Normal',
      'Whenever',
    ]);
    const asCost = ['--map', 'tardiness_cost=Priority'];
    expect(await solve(file, ...asCost)).toMatchObject({
      cost: 16,
      notes: expect.stringContaining('--most-urgent'),
    });
    expect((await solve(file, ...asCost, '--most-urgent', 'lowest')).ids[0]).toBe('Urgent');
  });

  test('done and cancelled orders stay out, unless that is undone', async () => {
    const file = list('05-status-done.csv');
    const { hours, cost, notes } = await solve(file, ...START);
    expect({ hours, cost }).toEqual({ hours: { 'MO/003': 4, 'MO/004': 3 }, cost: 0 });
    expect(notes).toContain('--map status=');
    expect((await solve(file, ...START, '--map', 'status=')).cost).toBe(844);
    expect((await solve(file, ...START, '--status', 'in progress=hold')).ids).toEqual(['MO/003']);
  });

  test('durations that follow the due dates into days are said to', async () => {
    const flags = [
      '--map',
      'due=Rok_dani',
      '--map',
      'duration=Potrebno_sati',
      '--column-unit',
      'due=days',
    ];
    const file = list('06-due-days-duration-hours.csv');
    expect((await solve(file, ...flags)).notes).toMatch(
      /"Potrebno_sati".*count in days.*--column-unit duration=/,
    );
    expect((await solve(file, ...flags, '--column-unit', 'duration=hours')).cost).toBe(0);
  });

  test.each([
    [
      '07-midnight-mixed.xlsx',
      START,
      ['02', '03', '04', '04'].map((day) => ({ due: `2027-03-${day}` })),
    ],
    ['09-id-not-recognised.csv', START, [{ id: 'M9001' }, { id: 'M9002' }, { id: 'M9003' }]],
    ['09b-id-jobs-plural.csv', [], [{ id: 'Gear' }, { id: 'Shaft' }, { id: 'Cover' }]],
    [
      '13-portuguese.csv',
      START,
      [
        { id: '8001', due: '2027-03-29', maxDuration: 4.5 },
        { id: '8002' },
        { due: '2027-04-02', maxDuration: 6 },
      ],
    ],
    [
      '15-chinese-title.xlsx',
      [...START, '--default', 'rate=100'],
      [
        { id: 'G-01', product: 'P-1', maxDuration: 1, due: '2027-03-02T23:59' },
        { maxDuration: 2.5 },
        { maxDuration: 0.8 },
      ],
    ],
    [
      '16-lead-time-due.csv',
      START,
      [{ due: '2027-03-04', maxDuration: 5 }, { due: '2027-03-10' }, { due: '2027-03-03' }],
    ],
    [
      '18-english-names.csv',
      START,
      [4, 2, 0.5].map((maxDuration, at) => ({
        release: `2027-03-0${at + 1}`,
        due: `2027-03-0${at + 3}`,
        maxDuration,
      })),
    ],
  ])('%s is read', async (name, flags, jobs) => {
    expect((await convert(list(name), ...flags)).jobs).toMatchObject(jobs);
  });

  test.each([[[]], [['--map', 'tardiness_cost=Priority']]])(
    'priority words give the order, with %j',
    async (flags) => {
      expect((await solve(list('10-priority-words.csv'), ...flags)).ids).toEqual([
        'W4',
        'W3',
        'W2',
        'W1',
      ]);
    },
  );

  test('a job with no due date is planned, with a note', async () => {
    const { hours, cost, notes } = await solve(list('11-blank-due.csv'), ...START);
    expect({ hours, cost }).toEqual({ hours: { B1: 4, B2: 6, B3: 3 }, cost: 0 });
    expect(notes).toContain('1 job has no due date');
  });

  test.each([
    ['12a-changeovers-sku.csv', 14],
    ['12c-changeovers-grid.csv', 14],
    ['12d-changeovers-time-dropped.csv', 10],
  ])('%s gives the changeovers, and the default cost where it has none', async (name, cost) => {
    const plan = await solve(
      list('12-jobs-with-families.csv'),
      ...START,
      '--method',
      'given',
      '--changeovers',
      list(name),
      '--changeover-cost',
      '7',
    );
    expect(plan.jobs.map(({ start }) => start.slice(11, 16))).toEqual(['06:00', '11:30', '14:00']);
    expect(plan.cost).toBe(cost);
  });

  test('a refusal names the sheet, and says that a rate would do', async () => {
    const file = list('20-sheet-not-named.xlsx');
    const { code, stderr } = await cli.run('solve', file);
    expect(code).toBe(2);
    expect(stderr).toMatch(/a rate would do.*--rates FILE.*--start.*sheet "Orders" was read/s);
    const rates = cli.write('rates.csv', 'Item;Cycle time (min)\nP-1;3\n');
    expect((await solve(file, ...START, '--rates', rates)).hours).toEqual({
      S1: 2,
      S2: 1,
      S3: 1.5,
    });
    const others = cli.write('others.csv', 'product,rate\nP-2,10\n');
    expect((await cli.run('solve', file, ...START, '--rates', others)).stderr).toContain(
      'have no rate: "P-1"',
    );
  });

  test('the paint shop’s export takes its families from the grid, and comes back whole from a workbook', async () => {
    const flags = [
      '--start',
      '2027-01-04T06:00',
      '--where',
      'Machine!=PAINT-2',
      '--changeovers',
      fixture('fortnight/changeovers.tsv'),
    ];
    const { notes, ...input } = await convert(fixture('fortnight/week-1.xlsx'), ...flags);
    expect(notes).toContain('"Colour" was taken for Family');
    expect(input.changeovers.rules).toHaveLength(56);
    expect(input.jobs[0]).toEqual({
      key: 1,
      id: 'WO-260101',
      product: 'A-1531',
      quantity: 120,
      due: '2027-01-15',
      maxDuration: 0.75,
      priority: 'Normal',
      family: 'White',
      details: { Customer: 'Gates & Fences', Description: 'Fence post 2m', Machine: 'PAINT-1' },
    });
    await cli.run('convert', fixture('fortnight/week-1.xlsx'), '--out', 'paint.xlsx', ...flags);
    const again = await convert('paint.xlsx', '--start', '2027-01-04T06:00');
    expect([again.jobs, again.changeovers]).toEqual([input.jobs, input.changeovers]);
    expect(again.columns).toEqual(expect.arrayContaining(input.columns ?? []));
  });

  test('in plain numbers, changeovers count in the unit that the jobs name', async () => {
    const jobs = cli.write(
      'minutes.csv',
      'id,due,duration (min),family\nA,500,60,Red\nB,500,60,White\n',
    );
    const plan = await solve(
      jobs,
      '--method',
      'given',
      '--changeovers',
      list('12a-changeovers-sku.csv'),
    );
    expect(plan.jobs[1].start).toBe(150);
  });
});
