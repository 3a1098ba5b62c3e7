import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  generateScenario,
  SCENARIO_KINDS,
} from '../../../../src-core/generator/generate-scenario.ts';
import { FORBIDDEN, toMoney, type Problem } from '../../../../src-core/solver/problem/problem.ts';
import { verifySolution } from '../../../../src-core/check/verify.ts';
import { completeOrder } from '../../../../src-core/solver/search/complete-order.ts';
import {
  bestTimes,
  costOfTimes,
  orderCost,
} from '../../../../src-core/solver/timing/best-times.ts';
import { newCurves } from '../../../../src-core/solver/timing/curve.ts';
import { joinCost } from '../../../../src-core/solver/timing/join.ts';
import { paperTimes } from '../../../../src-core/solver/timing/paper-timing.ts';
import { appendJob } from '../../../../src-core/solver/timing/prefix.ts';
import { scheduleOrder, scheduleTimes } from '../../../../src-core/solver/timing/schedule-order.ts';
import { shadowPrices } from '../../../../src-core/solver/timing/shadow-prices.ts';
import { prependJob } from '../../../../src-core/solver/timing/suffix.ts';
import { linearProgramCost } from '../oracles/highs.ts';
import { listedOrder, problemOf, scenarioOf, scenarios } from '../scenarios.ts';

/** The order's cost as prefix plus suffix, cut at each position in turn. */
function costsAtEveryCut(problem: Problem, order: number[]) {
  const prefixes = newCurves(order.length + 1);
  const suffixes = newCurves(order.length + 1);
  prefixes[0].clear(problem.start, problem.initialFamily);
  order.forEach((job, k) =>
    appendJob(problem, prefixes[k], job, prefixes[k + 1], -Infinity, Infinity),
  );
  for (let k = order.length - 1; k >= 0; k--)
    prependJob(problem, order[k], suffixes[k + 1], suffixes[k], -Infinity, Infinity);
  return prefixes.map((prefix, k) => joinCost(problem, prefix, suffixes[k]));
}

describe('the best times for an order', () => {
  test('§4, the curves and a linear program agree', async () => {
    await fc.assert(
      fc.property(scenarios({ maxJobs: 9 }), (input) => {
        const problem = problemOf(input);
        const order = listedOrder(problem.size);
        const expected = linearProgramCost(problem.instance, order) ?? NaN;
        for (const times of [paperTimes(problem, order), bestTimes(problem, order)]) {
          const schedule = scheduleTimes(problem, order, times);
          verifySolution(input, { schedule, lowerBound: 0, status: 'feasible', seconds: 0 });
          expect(schedule.cost.total).toBeCloseTo(expected, 6);
        }
        for (const cost of costsAtEveryCut(problem, order))
          expect(toMoney(problem, cost)).toBeCloseTo(expected, 6);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test('with locks and changeovers, the curves and a linear program agree, also on what is impossible', async () => {
    let impossible = 0;
    await fc.assert(
      fc.property(scenarios({ maxJobs: 7, machine: true }), fc.boolean(), (input, repair) => {
        const problem = problemOf(input);
        const order = repair
          ? completeOrder(problem, listedOrder(problem.size))
          : listedOrder(problem.size);
        const expected = linearProgramCost(problem.instance, order);
        const schedule = scheduleOrder(problem, order);
        if (expected === null) {
          impossible++;
          expect([repair, schedule]).toEqual([false, null]);
          expect(Math.min(...costsAtEveryCut(problem, order))).toBeGreaterThanOrEqual(FORBIDDEN);
          return;
        }
        expect(schedule?.cost.total).toBeCloseTo(expected, 6);
        if (schedule)
          verifySolution(input, { schedule, lowerBound: 0, status: 'feasible', seconds: 0 });
        for (const cost of costsAtEveryCut(problem, order))
          expect(toMoney(problem, cost)).toBeCloseTo(expected, 6);
      }),
      { seed: 2, numRuns: 600 },
    );
    expect(impossible).toBeGreaterThan(30);
  });

  test.each(SCENARIO_KINDS)(
    '§4 and the curves agree on 300 %s jobs, where curves grow long',
    (kind) => {
      const problem = problemOf(generateScenario({ kind, jobs: 300, seed: 3 }));
      const order = completeOrder(problem, []);
      const expected = costOfTimes(problem, order, paperTimes(problem, order));
      expect(new Set([orderCost(problem, order), ...costsAtEveryCut(problem, order)])).toEqual(
        new Set([expected]),
      );
    },
  );

  test('no jobs cost nothing', () => {
    expect(scheduleOrder(problemOf(scenarioOf([])), [])).toMatchObject({
      jobs: [],
      cost: { total: 0 },
    });
  });

  test('a job is not sped up or delayed where that gains nothing', () => {
    const input = scenarioOf([
      { release: 2, due: 50, minDuration: 1, maxDuration: 9, speedupCost: 0 },
    ]);
    expect(scheduleOrder(problemOf(input), [0])?.jobs[0]).toMatchObject({ start: 2, end: 11 });
  });
});

test('a shadow price lies between what a unit of time saves and what losing one costs', async () => {
  await fc.assert(
    fc.property(scenarios({ minJobs: 2, maxJobs: 8 }), fc.nat(), (input, pick) => {
      const problem = problemOf(input);
      fc.pre(problem.timeScale.exact && orderCost(problem, listedOrder(problem.size)) < 1e9);
      const order = listedOrder(problem.size);
      const junction = 1 + (pick % (problem.size - 1));
      const costWithGap = (gap: number) =>
        orderCost(
          {
            ...problem,
            familyCount: 2,
            family: Int32Array.from(order, (job) => (job < junction ? 0 : 1)),
            changeoverTime: Float64Array.of(0, gap, 0, 0),
            changeoverCost: new Float64Array(4),
          },
          order,
        );
      const price = shadowPrices(problem, order, bestTimes(problem, order))[junction];
      expect(price).toBeGreaterThanOrEqual(costWithGap(0) - costWithGap(-1));
      expect(price).toBeLessThanOrEqual(costWithGap(1) - costWithGap(0));
    }),
    { seed: 3, numRuns: 400 },
  );
});
