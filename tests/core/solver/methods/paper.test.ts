import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { excessOverBound, paperBoundNow } from '../../../../src-core/solver/bounds/paper-bound.ts';
import { generateScenario } from '../../../../src-core/generator/generate-scenario.ts';
import { toMoney } from '../../../../src-core/solver/problem/problem.ts';
import { WEIGHT_RULES } from '../../../../src-core/model/run.ts';
import { completeOrder } from '../../../../src-core/solver/search/complete-order.ts';
import {
  insertCheapest,
  insertionQueue,
  paperOrder,
} from '../../../../src-core/solver/search/paper-insertion.ts';
import { finish } from '../../../../src-core/solver/tasks/task.ts';
import { keepsLocks, orderCost } from '../../../../src-core/solver/timing/best-times.ts';
import { exhaustiveCost } from '../oracles/exhaustive.ts';
import { FIXTURES, knownInstances } from '../known-instances.ts';
import { literalPaperOrder } from '../oracles/literal-paper.ts';
import { listedOrder, problemOf, scenarioOf, scenarios } from '../scenarios.ts';

test.each(knownInstances(FIXTURES))(
  '$instance has its known values',
  ({ input, given, paper, paperBound }) => {
    const problem = problemOf(input);
    const costs = [
      orderCost(problem, listedOrder(problem.size)),
      orderCost(problem, finish(paperOrder(problem, 'max'))),
      paperBoundNow(problem),
    ];
    expect(costs.map((cost) => toMoney(problem, cost))).toEqual([given, paper, paperBound]);
  },
);

test('pricing by curves picks the same order as §5 run literally, under every weight rule', async () => {
  await fc.assert(
    fc.property(scenarios({ maxJobs: 12 }), fc.constantFrom(...WEIGHT_RULES), (input, rule) => {
      const problem = problemOf(input);
      // Past 2⁵³ costs are rounded, and the two ways may break a tie differently.
      fc.pre(orderCost(problem, listedOrder(problem.size)) < 1e12);
      expect(finish(paperOrder(problem, rule))).toEqual(literalPaperOrder(problem, rule));
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('an order too long to hold all its curves still gets the cheapest position', () => {
  const problem = problemOf(generateScenario({ kind: 'steady', jobs: 1500, seed: 1 }));
  const byDueDate = completeOrder(problem, []);
  for (const job of [byDueDate[700], byDueDate[1333], byDueDate[1499]]) {
    const rest = byDueDate.filter((other) => other !== job);
    const order = [...rest];
    finish(insertCheapest(problem, order, [job]));
    const near = listedOrder(41).map((step) =>
      rest.toSpliced(Math.min(1499, byDueDate.indexOf(job) - 20 + step), 0, job),
    );
    expect(orderCost(problem, order)).toBe(
      Math.min(...near.map((candidate) => orderCost(problem, candidate))),
    );
  }
});

test('each weight rule ranks the jobs its own way', () => {
  const job = { due: 50, minDuration: 1, maxDuration: 2, speedupCost: 1 };
  const problem = problemOf(
    scenarioOf([
      { ...job, tardinessCost: 1, earlinessCost: 9, due: 1 },
      { ...job, tardinessCost: 4, earlinessCost: 4 },
      { ...job, tardinessCost: 0, earlinessCost: 6, speedupCost: 9 },
    ]),
  );
  expect(WEIGHT_RULES.map((rule) => insertionQueue(problem, rule))).toEqual([
    [2, 1, 0],
    [0, 1, 2],
    [2, 0, 1],
    [1, 0, 2],
  ]);
});

test('with locks and changeovers, §5 keeps the locks and §9 is exact up to seven jobs', async () => {
  await fc.assert(
    fc.property(scenarios({ maxJobs: 6, machine: true }), (input) => {
      const problem = problemOf(input);
      expect(keepsLocks(problem, finish(paperOrder(problem, 'max')))).toBe(true);
      expect(toMoney(problem, paperBoundNow(problem))).toBeCloseTo(
        toMoney(problem, exhaustiveCost(problem)),
        8,
      );
    }),
    { seed: 5, numRuns: 100 },
  );
});

test('x is the excess over the bound', () => {
  expect([excessOverBound(30, 20), excessOverBound(0, 0), excessOverBound(5, 0)]).toEqual([
    0.5,
    0,
    Infinity,
  ]);
});
