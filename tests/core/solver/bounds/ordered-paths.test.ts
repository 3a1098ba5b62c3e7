import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { requireInstance } from '../../../../src-core/check/check-scenario.ts';
import { generateScenario } from '../../../../src-core/generator/generate-scenario.ts';
import { ascend } from '../../../../src-core/solver/bounds/ascent.ts';
import { CompletionGuide } from '../../../../src-core/solver/bounds/exact/completion-guide.ts';
import { backwardCourse } from '../../../../src-core/solver/bounds/exact/backward-course.ts';
import { forwardCourse } from '../../../../src-core/solver/bounds/exact/course.ts';
import { findHorizon } from '../../../../src-core/solver/bounds/cells/horizon.ts';
import {
  allEnds,
  cappedEnds,
  findShortCuts,
} from '../../../../src-core/solver/bounds/network/job-ends.ts';
import { OrderedPaths } from '../../../../src-core/solver/bounds/network/ordered-paths.ts';
import { withPlanHorizons } from '../../../../src-core/solver/bounds/cells/plan-horizons.ts';
import { PrefixSearch } from '../../../../src-core/solver/bounds/exact/prefix-search.ts';
import { prove } from '../../../../src-core/solver/bounds/prove.ts';
import { Relaxation } from '../../../../src-core/solver/bounds/relaxation.ts';
import { boundShop } from '../../../../src-core/solver/bounds/shop-bound.ts';
import { solveEverySubset } from '../../../../src-core/solver/bounds/every-subset.ts';
import { firstFindings, toShop } from '../../../../src-core/solver/index.ts';
import { defaultSettings } from '../../../../src-core/model/run.ts';
import { Random } from '../../../../src-core/base/random.ts';
import { boundInMoney } from '../../../../src-core/solver/methods/assess-order.ts';
import { costScale } from '../../../../src-core/solver/problem/cost-scale.ts';
import { toMoney, type Problem } from '../../../../src-core/solver/problem/problem.ts';
import { finish } from '../../../../src-core/solver/tasks/task.ts';
import { exhaustiveCost, freshContext } from '../oracles/exhaustive.ts';
import { rigidOptimum, wholeNumberOptimum } from '../oracles/optimum.ts';
import { runBest } from '../run-best.ts';
import { problemOf, runs, scenarioOf, scenarios } from '../scenarios.ts';
import { shopScenarios } from '../shop-scenarios.ts';

const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

/** Few different values, so that there are many ties and twins. */
const tiedScenarios = (minLength: number, maxLength: number) =>
  fc
    .record({
      jobs: fc.array(
        fc.record({
          maxDuration: whole(1, 4),
          due: whole(0, 4).map((day) => 5 * day),
          tardinessCost: whole(0, 2),
          release: fc.constantFrom(0, 0, 6),
          earlinessCost: whole(0, 1),
          family: fc.constantFrom('A', 'A', 'B', 'C'),
        }),
        { minLength, maxLength, size: 'max' },
      ),
      uses: fc.subarray(['release', 'earlinessCost', 'family']),
      change: whole(0, 3),
    })
    .map(({ jobs, uses, change }) =>
      scenarioOf(
        jobs.map(({ maxDuration, due, tardinessCost, ...rest }) => ({
          maxDuration,
          due,
          tardinessCost,
          ...Object.fromEntries(uses.map((field) => [field, rest[field]])),
        })),
        {
          changeovers: {
            rules: [],
            defaultTime: change,
            defaultCost: 3 - change,
            initialFamily: '',
          },
        },
      ),
    );

const anyScenario = (minJobs: number, maxJobs: number) =>
  fc.oneof(
    scenarios({ minJobs, maxJobs }),
    scenarios({ minJobs, maxJobs, machine: true }),
    tiedScenarios(minJobs, maxJobs),
  );

const ways = fc.record({
  coarseness: fc.constantFrom(1, 1, 1, 2, 3, 7),
  cap: fc.constantFrom(Infinity, Infinity, 0.5, 3),
  isCut: fc.boolean(),
  isDouble: fc.boolean(),
});

function pathsOf(
  whole: Problem,
  order: Int32Array,
  { coarseness, cap, isCut, isDouble, isMirrored = false },
) {
  const problem = isCut ? withPlanHorizons([whole], order)[0] : whole;
  const size =
    coarseness * Math.max(1, Math.floor((findHorizon(problem).end - problem.start) / 300));
  const isShortCut = findShortCuts(problem);
  const caps = Float64Array.from(problem.family, (family) =>
    isShortCut[family] ? Infinity : cap * costScale(problem),
  );
  const ends = cap < Infinity ? cappedEnds(problem, size, caps) : allEnds(problem, size);
  return new OrderedPaths(problem, ends, { isAlone: true, isMirrored }, isDouble);
}

/** The bound is the relaxation's own, with no plan's cost to hold it down. */
function climb(paths, order: Int32Array, passes: number) {
  const found = { order, cost: Infinity, bound: 0 };
  const multipliers = new Float64Array(paths.problem.size);
  finish(ascend([paths], multipliers, { passes, firstStep: 1, lastStep: 0.005 }, found));
  return { multipliers, bound: found.bound };
}

test('ordered paths never exceed the optimum, on any cells and under any caps, and they often meet it', async () => {
  let met = 0;
  await fc.assert(
    fc.property(anyScenario(1, 6), ways, (input, way) => {
      const { problem, best } = freshContext(problemOf(input));
      const { bound } = climb(pathsOf(problem, best.order, way), best.order, 120);
      const optimum = exhaustiveCost(problem);
      expect(bound).toBeLessThanOrEqual(optimum);
      if (optimum > 0 && bound === optimum) met++;
    }),
    runs(400),
  );
  expect(met).toBeGreaterThan(40);
});

test('nor do they on shop data', async () => {
  await fc.assert(
    fc.property(
      shopScenarios({ minJobs: 5, maxJobs: 9, rigid: true, never: true }),
      ways,
      (input, way) => {
        const { problem, best } = freshContext(problemOf(input));
        const optimum = rigidOptimum(problem.instance);
        fc.pre(optimum < Infinity);
        const { bound } = climb(pathsOf(problem, best.order, way), best.order, 80);
        expect(boundInMoney(problem, bound)).toBeLessThanOrEqual(optimum + 1e-6 + 1e-12 * optimum);
      },
    ),
    runs(30),
  );
});

function searchExactly(context, paths, multipliers, { isMirrored, width, ends = undefined }) {
  const { problem, best } = context;
  const guide = new CompletionGuide(paths, multipliers);
  finish(guide.build(best.cost));
  const course = isMirrored
    ? backwardCourse(problem, paths.cells, ends)
    : forwardCourse(problem, ends);
  finish(new PrefixSearch(context, guide, course, width).run());
}

const directions = [
  { from: 'first', isMirrored: false },
  { from: 'last', isMirrored: true },
];

test.each(directions)(
  'guided by them, the exact search from the $from job finds and proves the optimum from a poor order',
  async ({ isMirrored }) => {
    await fc.assert(
      fc.property(anyScenario(1, 6), ways, (input, drawn) => {
        const context = freshContext(problemOf(input));
        const { problem, best } = context;
        fc.pre(!isMirrored || !findHorizon(problem).isCutShort);
        const way = { ...drawn, isDouble: true, isCut: drawn.isCut && !isMirrored };
        const { multipliers } = climb(pathsOf(problem, best.order, way), best.order, 40);
        const paths = pathsOf(problem, best.order, { ...way, isMirrored });
        searchExactly(context, paths, multipliers, { isMirrored, width: 4096 });
        expect(toMoney(problem, best.cost)).toBeCloseTo(
          toMoney(problem, exhaustiveCost(problem)),
          8,
        );
        expect(best.bound).toBe(best.cost);
      }),
      runs(300),
    );
  },
);

test.each(directions)(
  'ruling out ends keeps an order that is cheaper by the least possible amount, for a search from the $from job',
  async ({ isMirrored }) => {
    const drawn = fc.oneof(
      tiedScenarios(7, 10),
      scenarios({ minJobs: 7, maxJobs: 9, machine: true, wholeTimes: true }),
      scenarios({ minJobs: 7, maxJobs: 9, wholeTimes: true }).map((input) => ({
        ...input,
        jobs: input.jobs.map((job) => ({
          ...job,
          minDuration: (job.minDuration ?? 0) + 1,
          maxDuration: (job.maxDuration ?? 0) + 1,
        })),
      })),
    );
    let narrowed = 0;
    await fc.assert(
      fc.property(drawn, (input) => {
        const context = freshContext(problemOf(input));
        const { problem, best } = context;
        const optimum = Math.round(
          (wholeNumberOptimum(problem.instance) - problem.fixedCost) / problem.costUnit,
        );
        fc.pre(problem.isExact && optimum < 1e9 && !findHorizon(problem).isCutShort);
        best.cost = optimum + 1;
        const all = allEnds(problem, 1);
        const paths = new OrderedPaths(problem, all, { isAlone: true }, true);
        const { multipliers } = climb(paths, best.order, 100);
        const bound = multipliers.reduce(
          (sum, own) => sum + own,
          finish(paths.cheapestPath(multipliers)),
        );
        const ends = finish(paths.narrowEnds(optimum + 1e-6 - bound, Infinity));
        expect(ends === null).toBe(problem.minDuration.includes(0));
        if (!ends) return;
        if (ends.some(([first, last]) => first === last)) narrowed++;

        const left = new OrderedPaths(
          problem,
          { ...all, ends },
          { isAlone: true, isMirrored },
          true,
        );
        for (const width of [1, 3]) {
          const narrow = { ...context, best: { ...best, cost: optimum + 50 } };
          searchExactly(narrow, left, multipliers, { isMirrored, width, ends });
          expect(narrow.best.bound).toBeLessThanOrEqual(optimum);
        }
        searchExactly(context, left, multipliers, { isMirrored, width: 8192, ends });
        expect([best.cost, best.bound]).toEqual([optimum, optimum]);
      }),
      runs(60),
    );
    expect(narrowed).toBeGreaterThan(10);
  },
);

test('on shop data, the exact search from the last job finds the optimum', async () => {
  await fc.assert(
    fc.property(shopScenarios({ minJobs: 5, maxJobs: 8, rigid: true }), (input) => {
      const context = freshContext(problemOf(input));
      const { problem, best } = context;
      fc.pre(!findHorizon(problem).isCutShort);
      const way = { coarseness: 1, cap: Infinity, isCut: false, isDouble: true };
      const { multipliers } = climb(pathsOf(problem, best.order, way), best.order, 40);
      const paths = pathsOf(problem, best.order, { ...way, isMirrored: true });
      searchExactly(context, paths, multipliers, { isMirrored: true, width: 4096 });
      const optimum = rigidOptimum(problem.instance);
      expect(Math.abs(toMoney(problem, best.cost) - optimum)).toBeLessThan(1e-3 + 1e-9 * optimum);
      expect(best.bound).toBe(best.cost);
    }),
    runs(30),
  );
});

test('a whole proof ends on the optimum, from a plan that is all but the best', async () => {
  await fc.assert(
    fc.property(tiedScenarios(9, 11), (input) => {
      const context = { ...freshContext(problemOf(input)), remainingWork: () => 1e9 };
      const { problem, best } = context;
      const optimum = wholeNumberOptimum(problem.instance);
      best.cost = Math.round(optimum / problem.costUnit) + 1;
      finish(prove(context, new Float64Array(problem.size)));
      expect([toMoney(problem, best.cost), best.bound]).toEqual([optimum, best.cost]);
    }),
    runs(25),
  );
});

test('on several machines the bound stays below what the search over all sets finds', async () => {
  let met = 0;
  await fc.assert(
    fc.property(
      tiedScenarios(6, 9),
      fc.constantFrom([1, 1], [1, 2], [1, 1, 0.5]),
      (input, speeds) => {
        const machines = speeds.map((speed, m) => ({ name: `M${m}`, speed }));
        const shop = toShop(requireInstance({ ...input, machines }));
        const [best, exact] = [0, 1].map(() => firstFindings(shop, defaultSettings(1), []));
        finish(boundShop({ shop, best, random: new Random(1), remainingWork: () => 3e7 }));
        finish(solveEverySubset(shop, exact));
        expect(best.bound).toBeLessThanOrEqual(exact.cost);
        if (exact.cost > 0 && best.bound === exact.cost) met++;
      },
    ),
    runs(40),
  );
  expect(met).toBeGreaterThan(8);
});

test('with changeovers they see most of the cost, where unordered paths do not', () => {
  const input = generateScenario({ kind: 'shipping', jobs: 24, seed: 1, families: 4 });
  const jobs = input.jobs.map((job) => ({
    ...job,
    release: 0,
    minDuration: job.maxDuration,
    earlinessCost: 0,
  }));
  const problem = problemOf({ ...input, jobs });
  const { schedule } = runBest(problem, 4);
  const order = Int32Array.from(schedule.jobs, ({ key }) => key - 1);
  const [ordered, unordered] = [
    new OrderedPaths(problem, allEnds(problem, 1), { isAlone: true }, false),
    new Relaxation(problem, 1),
  ].map((paths) => boundInMoney(problem, climb(paths, order, 300).bound) / schedule.cost.total);
  expect(ordered).toBeGreaterThan(0.85);
  expect(unordered).toBeLessThan(0.7);
});

test('60 identical jobs are proven', () => {
  const job = { due: 200, maxDuration: 10, tardinessCost: 3, earlinessCost: 1 };
  // Back to back from 0: 19 end early, and 40 late.
  const cost = 10 * ((19 * 20) / 2) + 30 * ((40 * 41) / 2);
  expect(runBest(problemOf(scenarioOf(Array(60).fill(job))), 20)).toMatchObject({
    status: 'optimal',
    lowerBound: cost,
  });
});
