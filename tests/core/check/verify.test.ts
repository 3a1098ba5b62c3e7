import { expect, test } from 'vitest';
import { buildSchedule } from '../../../src-core/model/build-schedule.ts';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import type { Solution } from '../../../src-core/model/run.ts';
import { verifySolution } from '../../../src-core/check/verify.ts';
import { scenarioOf } from '../solver/scenarios.ts';

const input = scenarioOf(
  [
    { release: 2, due: 5, minDuration: 2, maxDuration: 4, speedupCost: 3, family: 'A' },
    { due: 9, maxDuration: 3, earlinessCost: 2, family: 'B' },
    { due: 20, maxDuration: 2, lockedStart: 15 },
  ],
  { changeovers: { rules: [], defaultTime: 1, defaultCost: 7, initialFamily: '' } },
);

function solutionOf(spans: number[][]): Solution {
  const placements = spans.map(([job, start, end]) => ({ job, start, end }));
  return {
    schedule: buildSchedule(requireInstance(input), placements),
    lowerBound: 0,
    status: 'feasible',
    seconds: 0,
  };
}
const SOUND = [
  [0, 2, 5],
  [1, 6, 9],
  [2, 15, 17],
];

test('a sound schedule passes', () => {
  expect(solutionOf(SOUND).schedule.cost.total).toBe(10);
  expect(() => verifySolution(input, solutionOf(SOUND))).not.toThrow();
});

test.each([
  [SOUND.with(0, [0, 1, 5]), /"J1" starts before its release/],
  [SOUND.with(0, [0, 4, 5]), /"J1" is too short/],
  [SOUND.with(1, [1, 6, 10]), /"J2" is too long/],
  [SOUND.with(1, [1, 5.5, 8.5]), /"J2" starts before the machine is ready/],
  [SOUND.with(2, [2, 14, 16]), /"J3" has left its lock/],
  [SOUND.with(2, [2, 15, 16]), /"J3" has left its lock/],
  [SOUND.slice(0, 2), /"J3" is missing/],
  [[...SOUND, [1, 20, 23]], /"J2" is unknown or planned twice/],
])('the infeasible schedule %j is refused', (spans, fault) => {
  expect(() => verifySolution(input, solutionOf(spans))).toThrow(fault);
});

test('a changeover marked never is refused', () => {
  const banned = { ...input, changeovers: { ...input.changeovers, defaultTime: 'never' as const } };
  expect(() => verifySolution(banned, solutionOf(SOUND))).toThrow(
    /"J2" follows a changeover that is marked never/,
  );
});

test('neither a job nor its changeover may begin before the plan start', () => {
  const changeovers = { ...input.changeovers, initialFamily: 'B', defaultCost: 7 };
  expect(() => verifySolution({ ...input, changeovers, start: 1.5 }, solutionOf(SOUND))).toThrow(
    /"J1" starts before the machine is ready/,
  );
});

test('a placeholder due date does not excuse an overlap', () => {
  const far = { ...input, jobs: input.jobs.with(2, { ...input.jobs[2], due: 1e12 }) };
  const placements = SOUND.with(1, [1, 5.5, 8.5]).map(([job, start, end]) => ({ job, start, end }));
  const solution = {
    ...solutionOf(SOUND),
    schedule: buildSchedule(requireInstance(far), placements),
  };
  expect(() => verifySolution(far, solution)).toThrow(/"J2" starts before the machine is ready/);
});

test.each<[RegExp, (solution: Solution) => unknown]>([
  [/misreports its cost/, ({ schedule }) => (schedule.jobs[1].cost.changeover = 0)],
  [/misreports its times/, ({ schedule }) => (schedule.jobs[0].timeLate = 1)],
  [/misreports its times/, ({ schedule }) => (schedule.jobs[0].timeSaved = 0)],
  [/misreports its times/, ({ schedule }) => (schedule.jobs[2].timeEarly = 0)],
  [/misreports its times/, ({ schedule }) => (schedule.jobs[1].changeoverTime = 0)],
  [/unknown or planned twice/, ({ schedule }) => (schedule.jobs[1].id = 'J9')],
  [/totals are wrong/, ({ schedule }) => (schedule.cost.total -= 0.01)],
  [/bound exceeds the cost/, (solution) => (solution.lowerBound = 11)],
  [/optimal without a proof/, (solution) => (solution.status = 'optimal')],
])('a false claim is refused: %s', (fault, tamper) => {
  const solution = solutionOf(SOUND);
  tamper(solution);
  expect(() => verifySolution(input, solution)).toThrow(fault);
});
