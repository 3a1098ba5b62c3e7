import { boundInMoney } from '../../../../src-core/solver/methods/assess-order.ts';
import { toMoney } from '../../../../src-core/solver/problem/problem.ts';
import { orderCost } from '../../../../src-core/solver/timing/best-times.ts';
import { expect, test } from 'vitest';
import { findScale, stepSize } from '../../../../src-core/solver/problem/paper-scale.ts';
import { scheduleOrder } from '../../../../src-core/solver/timing/schedule-order.ts';
import { problemOf, scenarioOf } from '../scenarios.ts';

test.each([
  [[0.1, 0.25], 0.05],
  [[10000.01, 0.6], 0.01],
  [[30, 45, 0], 15],
  [[17 / 60, 1.5], 1 / 60],
  [[1 / 3, 2], 1 / 3],
  [[12345.678901, 1], 1e-6],
])('the coarsest grid for %j has the step %d', (lengths, step) => {
  const scale = findScale({ points: [], lengths, reach: 2e4 });
  expect([scale.exact, stepSize(scale)]).toEqual([true, step]);
});

test('time is shifted to start at 0 before it is divided', () => {
  const problem = problemOf(
    scenarioOf([{ release: 1005, due: 1035, maxDuration: 20 }], { start: 1005 }),
  );
  expect([problem.release[0], problem.due[0], problem.maxDuration[0]]).toEqual([0, 3, 2]);
});

test('decimal results carry no binary noise', () => {
  const jobs = [0.1, 0.2].map((maxDuration) => ({ due: 0.2, maxDuration, tardinessCost: 0.7 }));
  expect(scheduleOrder(problemOf(scenarioOf(jobs)), [0, 1])).toMatchObject({
    jobs: [{ end: 0.1 }, { start: 0.1, end: 0.3, timeLate: 0.1, timeSaved: 0 }],
    cost: { total: 0.07, speedup: 0 },
  });
});

test('where no grid fits, the schedule is still feasible for the numbers as given', () => {
  const durations = [Math.PI, Math.E, Math.SQRT2];
  const problem = problemOf(
    scenarioOf(durations.map((maxDuration) => ({ release: Math.LN2, due: 0, maxDuration }))),
  );
  expect(problem.timeScale.exact).toBe(false);
  expect(problem.roundingAllowance).toBeGreaterThan(0);
  let free = Math.LN2;
  const expected = durations.map((duration) => ({ start: free, end: (free += duration) }));
  expect(scheduleOrder(problem, [0, 1, 2])?.jobs).toMatchObject(expected);
});

test('on a rounded time grid a changeover never costs more than it really does', () => {
  const jobs = [Math.PI, Math.E].map((due, job) => ({
    due: due * 1e11,
    maxDuration: Math.SQRT2,
    tardinessCost: 7,
    family: `F${job}`,
  }));
  for (const defaultCost of [0.1, 1.05, 2.9, 13]) {
    const changeovers = { rules: [], defaultTime: 0, defaultCost, initialFamily: '' };
    const { changeoverCost, costUnit } = problemOf(scenarioOf(jobs, { changeovers }));
    expect(changeoverCost.every(Number.isInteger)).toBe(true);
    expect(Math.max(...changeoverCost) * costUnit).toBeLessThanOrEqual(defaultCost);
  }
});

test('a due date that is rounded down does not lift the bound above the real cost', () => {
  // The job that waits for a far date makes the grid coarse.
  const lateness = Math.PI * 1e-5;
  const problem = problemOf(
    scenarioOf([
      { maxDuration: 1, due: 1 - lateness },
      { maxDuration: 1, due: 1e12, earlinessCost: 1 },
    ]),
  );
  const optimum = orderCost(problem, [0, 1]);
  expect(toMoney(problem, optimum)).toBeGreaterThan(2 * lateness);
  expect(boundInMoney(problem, optimum)).toBeLessThanOrEqual(lateness);
});
