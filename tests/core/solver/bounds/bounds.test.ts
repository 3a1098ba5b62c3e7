import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ascend } from '../../../../src-core/solver/bounds/ascent.ts';
import { CompletionGuide } from '../../../../src-core/solver/bounds/exact/completion-guide.ts';
import { forwardCourse } from '../../../../src-core/solver/bounds/exact/course.ts';
import { solveEverySubset } from '../../../../src-core/solver/bounds/every-subset.ts';
import { paperBoundNow } from '../../../../src-core/solver/bounds/paper-bound.ts';
import { PrefixSearch } from '../../../../src-core/solver/bounds/exact/prefix-search.ts';
import { ascendPrices } from '../../../../src-core/solver/bounds/price-ascent.ts';
import { Relaxation } from '../../../../src-core/solver/bounds/relaxation.ts';
import { findHorizon } from '../../../../src-core/solver/bounds/cells/horizon.ts';
import { generateScenario } from '../../../../src-core/generator/generate-scenario.ts';
import { toMoney, type Problem } from '../../../../src-core/solver/problem/problem.ts';
import { boundInMoney } from '../../../../src-core/solver/methods/assess-order.ts';
import type { SearchContext } from '../../../../src-core/solver/tasks/findings.ts';
import { finish } from '../../../../src-core/solver/tasks/task.ts';
import { orderCost } from '../../../../src-core/solver/timing/best-times.ts';
import { exhaustiveCost, freshContext } from '../oracles/exhaustive.ts';
import { FIXTURES, knownInstances } from '../known-instances.ts';
import { rigidOptimum, wholeNumberOptimum } from '../oracles/optimum.ts';
import { runBest } from '../run-best.ts';
import { problemOf, scenarioOf, scenarios } from '../scenarios.ts';
import { shopScenarios } from '../shop-scenarios.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 200);
const anyScenario = (minJobs: number, maxJobs: number) =>
  fc.oneof(scenarios({ minJobs, maxJobs }), scenarios({ minJobs, maxJobs, machine: true }));
/** From the finest cells to ones longer than any job. */
const coarseness = fc.constantFrom(1, 1, 2, 3, 7, 20);
const relax = (problem: Problem, times: number) =>
  new Relaxation(
    problem,
    times * Math.max(1, Math.floor((findHorizon(problem).end - problem.start) / 300)),
  );

function climb(context: SearchContext, relaxation: Relaxation, passes: number) {
  const multipliers = finish(ascendPrices(context, 1e6)).jobCosts;
  finish(
    ascend([relaxation], multipliers, { passes, firstStep: 0.5, lastStep: 0.005 }, context.best),
  );
  return multipliers;
}

function searchExactly(context: SearchContext, times: number, width: number) {
  const relaxation = relax(context.problem, times);
  const guide = new CompletionGuide(relaxation, climb(context, relaxation, 40));
  finish(guide.build(context.best.cost));
  finish(new PrefixSearch(context, guide, forwardCourse(context.problem), width).run());
}

test('neither relaxation ever exceeds the optimum, on any cells, and they often meet it', async () => {
  let met = 0;
  await fc.assert(
    fc.property(anyScenario(1, 6), coarseness, (input, times) => {
      const context = freshContext(problemOf(input));
      climb(context, relax(context.problem, times), 120);
      const optimum = exhaustiveCost(context.problem);
      expect(context.best.bound).toBeLessThanOrEqual(optimum);
      if (optimum > 0 && context.best.bound === optimum) met++;
    }),
    { seed: 6, numRuns: RUNS },
  );
  expect(met).toBeGreaterThan(RUNS / 10);
});

test('the exact search finds and proves the optimum from a poor order, on any cells', async () => {
  await fc.assert(
    fc.property(anyScenario(1, 6), coarseness, (input, times) => {
      const context = freshContext(problemOf(input));
      const { problem, best } = context;
      searchExactly(context, times, 4096);
      expect(toMoney(problem, best.cost)).toBeCloseTo(toMoney(problem, exhaustiveCost(problem)), 8);
      expect([best.bound, orderCost(problem, best.order)]).toEqual([best.cost, best.cost]);
    }),
    { seed: 7, numRuns: RUNS },
  );
});

const wholeScenario = (minJobs: number, maxJobs: number) =>
  fc.boolean().chain((machine) => scenarios({ minJobs, maxJobs, machine, wholeTimes: true }));

test('on more jobs than can be enumerated, §9 and a narrow search stay below the optimum, and a wide one proves it', async () => {
  await fc.assert(
    fc.property(
      wholeScenario(8, 10),
      coarseness,
      fc.integer({ min: 1, max: 4 }),
      (input, times, width) => {
        const problem = problemOf(input);
        const optimum = wholeNumberOptimum(problem.instance);
        const [narrow, wide] = [freshContext(problem), freshContext(problem)];
        searchExactly(narrow, times, width);
        searchExactly(wide, 1, 8192);
        const bound = Math.max(narrow.best.bound, paperBoundNow(problem));
        expect(boundInMoney(problem, bound)).toBeLessThanOrEqual(optimum + 1e-7);
        expect(toMoney(problem, wide.best.cost)).toBeCloseTo(optimum, 7);
        expect(wide.best.bound).toBe(wide.best.cost);
      },
    ),
    { seed: 8, numRuns: RUNS / 5 },
  );
});

test('the exact search finds an order that is cheaper by the least possible amount', async () => {
  await fc.assert(
    fc.property(wholeScenario(2, 6), (input) => {
      const context = freshContext(problemOf(input));
      const { problem, best } = context;
      const optimum = exhaustiveCost(problem);
      fc.pre(problem.isExact && optimum < 1e9);
      best.cost = optimum + 1;
      searchExactly(context, 1, 4096);
      expect([best.cost, best.bound]).toEqual([optimum, optimum]);
    }),
    { seed: 16, numRuns: RUNS / 2 },
  );
});

test('the search over sets finds and proves the optimum from a poor order', async () => {
  await fc.assert(
    fc.property(wholeScenario(1, 8), (input) => {
      const { problem, best } = freshContext(problemOf(input));
      finish(solveEverySubset(problem, best));
      expect(toMoney(problem, best.cost)).toBeCloseTo(wholeNumberOptimum(problem.instance), 7);
      expect([best.bound, orderCost(problem, best.order)]).toEqual([best.cost, best.cost]);
    }),
    { seed: 17, numRuns: RUNS },
  );
});

test('on shop data no bound exceeds the optimum, and the exact search finds it', async () => {
  await fc.assert(
    fc.property(shopScenarios({ minJobs: 5, maxJobs: 9, rigid: true }), (input) => {
      const context = freshContext(problemOf(input));
      const { problem, best } = context;
      const optimum = rigidOptimum(problem.instance);
      const noise = 1e-6 + 1e-12 * optimum;
      climb(context, relax(problem, 1), 60);
      const bound = Math.max(best.bound, paperBoundNow(problem));
      expect(boundInMoney(problem, bound)).toBeLessThanOrEqual(optimum + noise);
      searchExactly(context, 1, 4096);
      expect(Math.abs(toMoney(problem, best.cost) - optimum)).toBeLessThan(1e3 * noise);
    }),
    { seed: 18, numRuns: RUNS / 4 },
  );
});

test('with more families than classes, no changeover grows and the bound stays below the optimum', async () => {
  await fc.assert(
    fc.property(
      shopScenarios({ minJobs: 14, maxJobs: 14, manyFamilies: true, rigid: true }),
      (input) => {
        const context = freshContext(problemOf(input));
        const { problem, best } = context;
        const relaxation = relax(problem, 1);
        const { count, ofFamily, time, cost } = relaxation.classes;
        expect(count).toBeLessThan(14);
        for (const from of problem.family) {
          for (const to of problem.family) {
            const [real, merged] = [
              from * problem.familyCount + to,
              ofFamily[from] * count + ofFamily[to],
            ];
            expect(time[merged]).toBeLessThanOrEqual(problem.changeoverTime[real]);
            expect(cost[merged]).toBeLessThanOrEqual(problem.changeoverCost[real]);
          }
        }
        climb(context, relaxation, 100);
        expect(boundInMoney(problem, best.bound)).toBeLessThanOrEqual(
          rigidOptimum(problem.instance),
        );
      },
    ),
    { seed: 19, numRuns: 1 },
  );
});

test('where a far date makes the grid coarse, the bound allows for the rounding', () => {
  let overshoots = 0;
  for (let k = 1; k <= 20; k++) {
    const problem = problemOf(
      scenarioOf([
        { due: Math.sqrt(k + 0.5), maxDuration: 8, tardinessCost: 1000 },
        { release: 4e12, due: 4e12, maxDuration: Math.PI, tardinessCost: 0 },
      ]),
    );
    const [onGrid, optimum] = [exhaustiveCost(problem), rigidOptimum(problem.instance)];
    if (toMoney(problem, onGrid) > optimum) overshoots++;
    expect(boundInMoney(problem, onGrid)).toBeLessThanOrEqual(optimum);
  }
  expect(overshoots).toBeGreaterThan(10);
});

test.each([
  ['a job due in the far future', { due: 1e7, maxDuration: 5, earlinessCost: 1 }, 0],
  ['a changeover of 99999', { due: 1e4, maxDuration: 5, family: 'F1' }, 99999],
])('%s leaves the bound as strong as it was', (_, cells, ban) => {
  const input = generateScenario({ kind: 'overload', jobs: 30, seed: 1, families: 3 });
  const rules = input.changeovers.rules.map((rule, index) =>
    ban && index === 0 ? { ...rule, time: ban } : rule,
  );
  const spoilt = {
    ...input,
    jobs: [...input.jobs, { key: 99, id: 'Far', ...cells }],
    changeovers: { ...input.changeovers, rules },
  };
  const [plain, after] = [input, spoilt].map((scenario) => runBest(problemOf(scenario), 60));
  expect(after.lowerBound).toBeGreaterThan(0.9 * plain.lowerBound);
  expect(after.lowerBound).toBeGreaterThan(0.9 * after.schedule.cost.total);
});

test('one job with no family does not take the changeovers out of the bound', () => {
  const input = generateScenario({ kind: 'steady', jobs: 20, seed: 1, families: 5 });
  const problem = problemOf({
    ...input,
    jobs: input.jobs.with(0, { ...input.jobs[0], family: '' }),
  });
  const [relaxed, exact] = [freshContext(problem), freshContext(problem)];
  climb(relaxed, new Relaxation(problem, 1), 300);
  searchExactly(exact, 1, 4096);
  expect(relaxed.best.bound).toBeLessThanOrEqual(exact.best.cost);
  expect(relaxed.best.bound).toBeGreaterThan(0.9 * exact.best.cost);
});

test.each(knownInstances(FIXTURES))(
  'the relaxation comes within 5% of the best value of $instance',
  ({ input, best }) => {
    const context = freshContext(problemOf(input));
    context.best.order.sort((a, b) => context.problem.due[a] - context.problem.due[b]);
    climb(context, new Relaxation(context.problem, 1), 300);
    expect(context.best.bound).toBeLessThanOrEqual(best);
    expect(context.best.bound).toBeGreaterThan(0.95 * best);
  },
);
