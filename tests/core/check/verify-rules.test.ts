import { expect, test } from 'vitest';
import { parseWorkingHours } from '../../../src-core/calendar/working-hours.ts';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { verifySolution } from '../../../src-core/check/verify.ts';
import { NEXT_MACHINE } from '../../../src-core/model/order.ts';
import { scheduleAt } from '../../../src-core/model/shop-schedule.ts';
import { scenarioOf } from '../solver/scenarios.ts';

// From Friday 08:00. Plan time counts the long machine's hours, of which Friday has 12.
const input = scenarioOf(
  [
    {
      maxDuration: 4,
      due: '2027-03-26T10:00',
      missCost: 50,
      noPause: true,
      machines: 'Short',
      family: 'A',
    },
    { maxDuration: 4, due: '2027-03-26', latestEnd: '2027-03-26T19:00', family: 'A' },
    { maxDuration: 2, due: '2027-03-29', family: 'B' },
  ],
  {
    calendar: {
      start: '2027-03-26T08:00',
      zone: 'UTC',
      unit: 'hours',
      hoursPerDay: 8,
      shifts: parseWorkingHours('Mon-Fri 08:00-16:00'),
      exceptions: [],
    },
    lateness: 'clock',
    changeovers: {
      rules: [{ from: 'A', to: 'B', time: 1, machine: 'Long' }],
      defaultTime: 0,
      defaultCost: 0,
      initialFamily: '',
    },
    machines: [
      { name: 'Short', speed: 1 },
      {
        name: 'Long',
        speed: 2,
        availableFrom: '2027-03-26T09:00',
        shifts: parseWorkingHours('Mon-Fri 08:00-20:00'),
      },
    ],
  },
);
const ORDER = [0, NEXT_MACHINE, 1, 2];
const SOUND = [
  [0, 4],
  [1, 3],
  [4, 5],
];

function solutionOf(spans, order = ORDER) {
  const schedule = scheduleAt(
    requireInstance(input),
    order,
    spans.map(([start, end]) => ({ start, end })),
  );
  return { schedule, lowerBound: 0, status: 'feasible' as const, seconds: 0 };
}

test('a sound plan on two machines passes', () => {
  expect(solutionOf(SOUND).schedule.cost).toMatchObject({ total: 52, missed: 50 });
  expect(() => verifySolution(input, solutionOf(SOUND))).not.toThrow();
});

test.each([
  [/"J1" is paused/, SOUND.with(0, [6, 14]), ORDER],
  [/"J1" is too short/, SOUND.with(0, [6, 10]), ORDER],
  [/"J2" starts before the machine is ready/, SOUND.with(1, [0, 2]), ORDER],
  [/"J3" starts before the machine is ready/, SOUND.with(2, [3, 4]), ORDER],
  [/"J2" ends after its latest end/, [SOUND[0], [10, 12], [13, 14]], ORDER],
  [
    /"J1" is on a machine that cannot run it/,
    [
      [1, 3],
      [3, 5],
      [6, 7],
    ],
    [NEXT_MACHINE, 0, 1, 2],
  ],
])('it refuses %s', (fault, spans, order) => {
  expect(() => verifySolution(input, solutionOf(spans, order))).toThrow(fault);
});

test.each([
  [/no known machine/, ({ schedule }) => (schedule.jobs[0].machine = 'Other')],
  [/no known machine/, ({ schedule }) => delete schedule.jobs[0].machine],
  [/misreports its cost/, ({ schedule }) => delete schedule.jobs[0].cost.missed],
  [/fewer late jobs than/, (solution) => (solution.fewestLate = 2)],
])('a false claim is refused: %s', (fault, tamper) => {
  const solution = solutionOf(SOUND);
  tamper(solution);
  expect(() => verifySolution(input, solution)).toThrow(fault);
});

test('lateness in working time is refused where it counts by the clock', () => {
  const overTheWeekend = solutionOf(SOUND.with(0, [12, 16]));
  expect(overTheWeekend.schedule.jobs.at(-1).timeLate).toBe(74);
  expect(() => verifySolution({ ...input, lateness: 'working' }, overTheWeekend)).toThrow(
    /misreports its times/,
  );
});

test('under the goal on-time, optimal needs a proof of the count too', () => {
  const solution = { ...solutionOf(SOUND), lowerBound: 52, status: 'optimal' as const };
  expect(() =>
    verifySolution({ ...input, goal: 'on-time' }, { ...solution, fewestLate: 1 }),
  ).not.toThrow();
  expect(() =>
    verifySolution({ ...input, goal: 'on-time' }, { ...solution, fewestLate: 0 }),
  ).toThrow(/without a proof of the fewest/);
});
