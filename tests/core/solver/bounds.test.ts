import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ascend } from '../../../src-core/bounds/ascent.ts';
import { CompletionGuide } from '../../../src-core/bounds/completion-guide.ts';
import { paperBoundNow } from '../../../src-core/bounds/paper-bound.ts';
import { PrefixSearch } from '../../../src-core/bounds/prefix-search.ts';
import { ascendPrices } from '../../../src-core/bounds/price-ascent.ts';
import { Relaxation } from '../../../src-core/bounds/relaxation.ts';
import { latestEnd } from '../../../src-core/bounds/time-cells.ts';
import { generateScenario } from '../../../src-core/model/generator.ts';
import { toMoney, type Problem } from '../../../src-core/model/problem.ts';
import type { SearchContext } from '../../../src-core/search/findings.ts';
import { finish } from '../../../src-core/search/task.ts';
import { orderCost } from '../../../src-core/timing/best-times.ts';
import { exhaustiveCost, freshContext } from './exhaustive.ts';
import { FIXTURES, knownInstances } from './known-instances.ts';
import { problemOf, scenarios } from './scenarios.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 200);
const anyScenario = (minJobs: number, maxJobs: number) =>
  fc.oneof(scenarios({ minJobs, maxJobs }), scenarios({ minJobs, maxJobs, machine: true }));
/** From the finest cells to ones longer than any job. */
const coarseness = fc.constantFrom(1, 1, 2, 3, 7, 20);
const relax = (problem: Problem, times: number) =>
  new Relaxation(
    problem,
    times * Math.max(1, Math.floor((latestEnd(problem) - problem.start) / 300)),
  );

function climb(context: SearchContext, relaxation: Relaxation, passes: number) {
  const multipliers = finish(ascendPrices(context, 1e6)).jobCosts;
  finish(
    ascend(relaxation, multipliers, { passes, firstStep: 0.5, lastStep: 0.005 }, context.best),
  );
  return multipliers;
}

function searchExactly(context: SearchContext, times: number, width: number) {
  const relaxation = relax(context.problem, times);
  const guide = new CompletionGuide(relaxation, climb(context, relaxation, 40));
  finish(guide.build(context.best.cost));
  finish(new PrefixSearch(context, guide, width).run());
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

test('on more jobs than can be enumerated, §9 and a search cut to a narrow beam stay below the optimum', async () => {
  await fc.assert(
    fc.property(
      anyScenario(8, 10),
      coarseness,
      fc.integer({ min: 1, max: 4 }),
      (input, times, width) => {
        const problem = problemOf(input);
        const [narrow, wide] = [freshContext(problem), freshContext(problem)];
        searchExactly(narrow, times, width);
        searchExactly(wide, 1, 8192);
        const optimum = wide.best.cost * (1 + 1e-12);
        expect(wide.best.bound).toBe(wide.best.cost);
        expect(Math.max(narrow.best.bound, paperBoundNow(problem))).toBeLessThanOrEqual(optimum);
        expect(narrow.best.cost).toBeGreaterThanOrEqual(wide.best.cost * (1 - 1e-12));
      },
    ),
    { seed: 8, numRuns: RUNS / 4 },
  );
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
