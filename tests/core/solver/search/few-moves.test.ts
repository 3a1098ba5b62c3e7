import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { requireInstance } from '../../../../src-core/check/check-scenario.ts';
import { generateScenario } from '../../../../src-core/generator/generate-scenario.ts';
import { NEXT_MACHINE, splitOrder } from '../../../../src-core/model/order.ts';
import { defaultSettings } from '../../../../src-core/model/run.ts';
import { firstFindings, Lane, toShop } from '../../../../src-core/solver/index.ts';
import { shopCost } from '../../../../src-core/solver/timing/best-times.ts';
import { listedOrder, permutations, problemOf, runs, scenarioOf, scenarios } from '../scenarios.ts';

function steady(shop, order, options, iterations = 4) {
  const keep = { order, maxMoves: null, movePrice: 0, frozen: [], ...options };
  const settings = { ...defaultSettings(1), timeLimit: null, iterations };
  const first = firstFindings(shop, settings, [], keep);
  const lane = new Lane(shop, { settings, index: 0, first, keep }, () => 0);
  let report = { findings: first, isDone: false };
  for (let round = 0; round < iterations && !report.isDone; round++)
    report = lane.runRound(report.findings, 0, Infinity);
  return report.findings;
}

/** The old jobs, less the longest sequence that each machine's two orders have in common. */
function movesBetween(before, after, machines = 1) {
  const common = (a, b) => {
    const lengths = Array.from({ length: a.length + 1 }, () => Array(b.length + 1).fill(0));
    a.forEach((x, i) =>
      b.forEach(
        (y, j) =>
          (lengths[i + 1][j + 1] =
            x === y ? lengths[i][j] + 1 : Math.max(lengths[i][j + 1], lengths[i + 1][j])),
      ),
    );
    return lengths[a.length][b.length];
  };
  const now = splitOrder(after, machines);
  return splitOrder(before, machines).reduce(
    (moves, jobs, m) => moves + jobs.length - common(jobs, now[m]),
    0,
  );
}

test.each([1, 2])(
  'on %i machines it finds the cheapest order within each number of moves, with a new job free',
  async (count) => {
    await fc.assert(
      fc.property(scenarios({ minJobs: 5, maxJobs: 5, wholeTimes: true }), (drawn) => {
        const machines = [
          { name: 'A', speed: 1 },
          { name: 'B', speed: 2 },
        ].slice(0, count);
        const shop = toShop(requireInstance({ ...drawn, machines }));
        const before = count === 1 ? [0, 1, 2, 3] : [0, 1, NEXT_MACHINE, 2, 3];
        const all = [...permutations([...before, 4])].map((order) => ({
          moves: movesBetween(before, order, count),
          cost: shopCost(shop, order),
        }));
        for (const maxMoves of [0, 1, 2]) {
          const { order, cost } = steady(shop, before, { maxMoves }, 1);
          expect(movesBetween(before, order, count)).toBeLessThanOrEqual(maxMoves);
          expect(cost).toBe(
            Math.min(...all.filter(({ moves }) => moves <= maxMoves).map((found) => found.cost)),
          );
        }
      }),
      runs(4),
    );
  },
);

test('allowing more moves never costs more', () => {
  const shop = problemOf(generateScenario({ kind: 'overload', jobs: 30, seed: 2, families: 3 }));
  const costs = [0, 3, 7, 8, 30].map((maxMoves) => {
    const { order, cost } = steady(shop, listedOrder(30), { maxMoves }, 1);
    expect(movesBetween(listedOrder(30), order)).toBeLessThanOrEqual(maxMoves);
    return cost;
  });
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(costs[1]).toBeLessThan(costs[0]);
});

const backwards = [40, 30, 20, 1, 1].map((due, job) => ({
  due,
  maxDuration: 2,
  tardinessCost: job === 4 ? 100 : 1,
}));

test.each([null, 5])(
  'frozen jobs stay first and in sequence, even before a rush order (at most %s moves)',
  (maxMoves) => {
    const { order } = steady(
      problemOf(scenarioOf(backwards)),
      [0, 1, 2, 3],
      { maxMoves, frozen: [0, 1] },
      1,
    );
    expect([...order]).toEqual([0, 1, 4, 3, 2]);
  },
);

test('a move is made only where it saves more than its price', () => {
  const shop = problemOf(scenarioOf(backwards));
  expect([...steady(shop, [0, 1, 2, 3], { movePrice: 7 }, 1).order]).toEqual([4, 0, 1, 2, 3]);
  expect([...steady(shop, [0, 1, 2, 3], { movePrice: 5 }, 1).order]).toEqual([4, 3, 0, 1, 2]);
});

test('jobs that pass a locked one are the ones that move', () => {
  const jobs = [
    { due: 9, maxDuration: 1, earlinessCost: 1 },
    { due: 9, maxDuration: 1, earlinessCost: 1 },
    { due: 9, maxDuration: 1, lockedStart: 2 },
  ];
  const shop = problemOf(scenarioOf(jobs));
  expect(steady(shop, [0, 1, 2], { maxMoves: 1 }, 1).order[1]).toBe(2);
  expect(steady(shop, [0, 1, 2], { maxMoves: 2 }, 1).order[0]).toBe(2);
});
