import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ascendPrices } from '../../../../src-core/solver/bounds/price-ascent.ts';
import { generateScenario } from '../../../../src-core/generator/generate-scenario.ts';
import { toMoney } from '../../../../src-core/solver/problem/problem.ts';
import { defaultSettings } from '../../../../src-core/model/run.ts';
import { verifySolution } from '../../../../src-core/check/verify.ts';
import { dispatchByPrices } from '../../../../src-core/solver/search/dispatch.ts';
import { fillBackwards } from '../../../../src-core/solver/search/fill-backwards.ts';
import { firstFindings } from '../../../../src-core/solver/methods/first-findings.ts';
import { paperOrder } from '../../../../src-core/solver/search/paper-insertion.ts';
import { geometric, log } from '../../../../src-core/base/portable-math.ts';
import { recombine } from '../../../../src-core/solver/tasks/recombine.ts';
import { finish } from '../../../../src-core/solver/tasks/task.ts';
import { orderCost } from '../../../../src-core/solver/timing/best-times.ts';
import { exhaustiveCost, freshContext } from '../oracles/exhaustive.ts';
import { positionMipCost } from '../oracles/highs.ts';
import { FIXTURES, knownInstances } from '../known-instances.ts';
import { wholeNumberOptimum } from '../oracles/optimum.ts';
import { runBest } from '../run-best.ts';
import { listedOrder, problemOf, scenarioOf, scenarios } from '../scenarios.ts';

test('with locks and changeovers together, it proves what exhaustive search and a MIP find', async () => {
  await fc.assert(
    fc.property(scenarios({ minJobs: 1, maxJobs: 4, machine: true }), (input) => {
      const problem = problemOf(input);
      const solution = runBest(problem, 20);
      verifySolution(input, solution);
      expect(solution.status).toBe('optimal');
      expect(solution.lowerBound).toBeCloseTo(toMoney(problem, exhaustiveCost(problem)), 7);
      expect(solution.lowerBound).toBeCloseTo(positionMipCost(problem.instance) ?? NaN, 4);
    }),
    { seed: 9, numRuns: 40 },
  );
});

test('on either side of the size where the method changes, it proves the optimum', async () => {
  await fc.assert(
    fc.property(
      scenarios({ minJobs: 12, maxJobs: 13, machine: true, wholeTimes: true }),
      (input) => {
        const problem = problemOf(input);
        const solution = runBest(problem, 40);
        verifySolution(input, solution);
        expect(solution.status).toBe('optimal');
        expect(solution.schedule.cost.total).toBeCloseTo(wholeNumberOptimum(problem.instance), 7);
      },
    ),
    { seed: 10, numRuns: 5 },
  );
});

test.each(knownInstances(FIXTURES))(
  'it proves the best known value of $instance optimal',
  ({ input, best }) => {
    expect(runBest(problemOf(input), 100)).toMatchObject({ status: 'optimal', lowerBound: best });
  },
);

test('a run cut short is not called optimal, and still beats the paper', () => {
  const problem = problemOf(generateScenario({ kind: 'peak', jobs: 120, seed: 1, families: 4 }));
  const { status, lowerBound, schedule } = runBest(problem, 3, 2);
  expect(status).toBe('feasible');
  expect(lowerBound).toBeLessThan(schedule.cost.total);
  expect(schedule.cost.total).toBeLessThan(orderCost(problem, finish(paperOrder(problem, 'max'))));
});

test('a horizon of a trillion costs tightness at most', () => {
  const { jobs } = generateScenario({ kind: 'overload', jobs: 12, seed: 2 });
  const near = runBest(problemOf(scenarioOf(jobs)), 40);
  const far = runBest(
    problemOf(scenarioOf([...jobs, { key: 99, release: 1e12, due: 1e12 + 5, maxDuration: 5 }])),
    40,
  );
  expect(far.schedule.cost.total).toBe(near.schedule.cost.total);
  expect(far.lowerBound).toBeLessThanOrEqual(near.lowerBound);
});

test('recombining takes the better half from each order', () => {
  const problem = problemOf(
    scenarioOf(
      [1, 2, 103, 104].map((due) => ({ due, release: due > 100 ? 102 : 0, maxDuration: 1 })),
    ),
  );
  const best = { order: Int32Array.of(0, 1, 3, 2), cost: 1, bound: 0 };
  recombine(problem, best, [1, 0, 2, 3], 1);
  expect(best).toMatchObject({ order: Int32Array.of(0, 1, 2, 3), cost: 0 });
});

test('the portable logarithm and interpolation match the built-in ones', () => {
  for (const value of [0.0005, 0.3, 1, 7, 1e9]) expect(log(value)).toBeCloseTo(Math.log(value), 9);
  for (const share of [0, 0.3, 0.5, 1])
    expect(geometric(8, 0.02, share)).toBeCloseTo(8 * 0.0025 ** share, 9);
});

test('on a large, crowded plan the prices of time give an order within 15% of their own bound', () => {
  const problem = problemOf(generateScenario({ kind: 'peak', jobs: 1000, seed: 1 }));
  const best = firstFindings(problem, defaultSettings(1), []);
  const market = finish(ascendPrices({ ...freshContext(problem), best }, Infinity));
  const order = finish(dispatchByPrices(problem, market));
  expect(order.toSorted((a, b) => a - b)).toEqual(listedOrder(1000));
  expect(orderCost(problem, order)).toBeLessThan(1.15 * best.bound);
});

test('filling from the end mends what a dispatch leaves a little late on a full machine', () => {
  const problem = problemOf(generateScenario({ kind: 'overload', jobs: 3000, seed: 1 }));
  const best = firstFindings(problem, defaultSettings(1), []);
  const market = finish(ascendPrices({ ...freshContext(problem), best }, 3e8));
  const dispatched = finish(dispatchByPrices(problem, market));
  const filled = finish(fillBackwards(problem, dispatched, 30));
  expect(filled.toSorted((a, b) => a - b)).toEqual(listedOrder(3000));
  expect(orderCost(problem, filled)).toBeLessThan(0.85 * orderCost(problem, dispatched));
});

test('fractions of a unit on top of huge times are still proven, despite their floating-point noise', async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(90), fc.nat(90)), { minLength: 2, maxLength: 4 }),
      (minutes) => {
        const epoch = 1.8e9;
        const input = scenarioOf(
          minutes.map(([due, duration]) => ({
            release: epoch,
            due: epoch + due / 60,
            maxDuration: duration / 60,
            earlinessCost: 3,
          })),
        );
        const solution = runBest(problemOf(input), 20);
        verifySolution(input, solution);
        expect(solution.status).toBe('optimal');
      },
    ),
    { seed: 15, numRuns: 15 },
  );
});
