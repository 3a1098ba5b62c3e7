import { expect, test } from 'vitest';
import { cliInFolder } from './run-cli.ts';

const cli = cliInFolder();
const QUICK = ['--iterations', '20', '--threads', '1'];
const DATED = [
  '--start',
  '2027-03-01T06:00',
  '--zone',
  'Europe/Warsaw',
  '--hours',
  'Mon-Fri 06:00-14:00',
];

// All are late from the start, so a job costs its rate times its end.
const jobs = cli.write(
  'jobs.csv',
  'id,due,duration,tardiness_cost\nA,0,1,1\nB,0,1,2\nC,0,1,3\nD,0,1,10\nRush,0,1,100\n',
);
const plan = cli.write('plan.csv', 'id,start\nC,2\nA,0\nGone,4\nD,3\nB,1\n');

async function solve(...args) {
  const { code, stdout, stderr } = await cli.run('solve', ...args, ...QUICK, '--json');
  expect(code, stderr).toBe(0);
  const result = JSON.parse(stdout);
  return { ...result, stderr, order: result.jobs.map(({ id }) => id).join(' ') };
}

test.each([
  [['--max-moves', '0'], 'Rush A B C D', 0, 170],
  [['--max-moves', '1'], 'Rush D A B C', 1, 146],
  [[], 'Rush D C B A', 3, 142],
  [['--freeze', '2'], 'A B Rush D C', 1, 360],
  [['--freeze', '2', '--max-moves', '0'], 'A B Rush C D', 0, 367],
])('--keep with %j', async (flags, order, moves, total) => {
  const result = await solve(jobs, '--keep', plan, ...flags);
  expect(result).toMatchObject({ order, moves, cost: { total } });
  expect(result.jobs.filter(({ moved }) => moved)).toHaveLength(moves);
  expect(result.stderr).toContain('4 jobs matched by name, 1 new, 1 no longer to plan');
});

test('the table marks the moved jobs and counts them', async () => {
  const { stdout } = await cli.run('solve', jobs, '--keep', plan, '--max-moves', '1', ...QUICK);
  expect(stdout).toMatch(/^D +yes/m);
  expect(stdout).toMatch(/^Jobs moved +1$/m);
});

test('the report keeps the order too', async () => {
  const flags = ['--keep', plan, '--max-moves', '1', '--sections', 'dispatch', ...QUICK];
  const { stdout } = await cli.run('report', jobs, ...flags);
  expect(stdout.match(/(?<=>)(Rush|[A-D])(?=<)/g).join(' ')).toBe('Rush D A B C');
});

test('a plan that begins in the past gets a note, and one in the future none', async () => {
  const list = cli.write('undated.csv', 'id,due,duration\nA,2099-03-02,1\nB,2099-03-02,1\n');
  const from = (start) => solve(list, '--start', start);
  expect((await from('2020-03-02T06:00')).stderr).toMatch(
    /^note: .*2 jobs should have started by now/m,
  );
  expect((await from('2099-03-01T06:00')).stderr).not.toContain('by now');
});

test.each([
  ['old.xlsx', []],
  ['old.dueline', []],
  ['german.csv', ['--locale', 'de']],
  ['american.csv', ['--locale', 'en-US']],
])('%s keeps its dated order, and freezes by working hours', async (name, flags) => {
  const list = (...rates) =>
    `id,due,duration,tardiness_cost\n${rates.map((rate, at) => `J${at},2027-03-01T06:00,6,${rate}`).join('\n')}`;
  await solve(cli.write('before.csv', list(9, 8, 7, 6)), ...DATED, '--out', name, ...flags);
  const after = cli.write('after.csv', list(1, 2, 3, 4));
  expect(await solve(after, ...DATED, '--keep', name, '--freeze', '12')).toMatchObject({
    order: 'J0 J1 J3 J2',
    moves: 1,
  });
});

test.each([
  [['--max-moves', '3'], '--max-moves needs --keep'],
  [['--freeze', '3'], '--freeze needs --keep'],
  [['--keep', plan, '--max-moves', '-1'], 'whole number'],
  [['--keep', plan, '--method', 'paper'], 'does not go with --method paper'],
  [['--keep', plan, '--out', plan], 'would overwrite'],
  [['--keep', 'nowhere.csv'], 'nowhere.csv: There is no such file'],
  [['--keep', cli.write('other.csv', 'id,start\nX,1\n')], 'None of its jobs'],
  [
    ['--keep', cli.write('twice.csv', 'id,start\nA,1\nA,2\n')],
    'Row 3, column "id": "A" is listed twice',
  ],
  [
    ['--keep', cli.write('bad.csv', 'id,start\nA,1\nB,soon\n')],
    'Row 3, column "start": "soon" is not a number',
  ],
  [['--keep', cli.write('nameless.csv', 'what,when\nA,1\n')], 'no column "id"'],
  [['--keep', jobs, '--freeze', '2'], '--freeze needs each job’s start'],
])('%j is refused', async (flags, message) => {
  const { code, stderr } = await cli.run('solve', jobs, ...flags);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('machines are matched by name, and a move to another counts', async () => {
  const old = cli.write(
    'lanes.csv',
    'id,start,machine\nA,0,m2\nB,1,m2\nC,2,m2\nD,3,m2\nRush,4,m2\n',
  );
  const placed = ({ jobs }) => jobs.map(({ id, machine }) => `${id}@${machine}`).join(' ');
  const flags = [jobs, '--machines', '2', '--max-moves'];
  const first = await solve(...flags, '1', '--keep', old, '--out', 'two.csv');
  expect([placed(first), first.moves]).toEqual(['Rush@M1 A@M2 B@M2 C@M2 D@M2', 1]);
  const again = await solve(...flags, '0', '--keep', 'two.csv');
  expect([placed(again), again.moves]).toEqual([placed(first), 0]);
});

test('a scenario file’s bound is kept for the same input only', async () => {
  const rows = Array.from(
    { length: 16 },
    (_, at) => `J${at},${(7 * at) % 20},${1 + (at % 5)},${1 + (at % 3)}`,
  );
  const list = cli.write('many.csv', `id,due,duration,tardiness_cost\n${rows.join('\n')}`);
  const proven = await solve(list, '--out', 'proven.dueline');
  expect((await solve(list, '--method', 'given')).lowerBound).toBeLessThan(proven.lowerBound);
  expect((await solve('proven.dueline', '--method', 'given')).lowerBound).toBe(proven.lowerBound);

  const earlier = await solve('proven.dueline', '--method', 'given', '--start', '-1');
  expect(earlier.lowerBound).toBeLessThan(proven.lowerBound);
});
