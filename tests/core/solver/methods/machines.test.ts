import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { requireInstance } from '../../../../src-core/check/check-scenario.ts';
import { verifySolution } from '../../../../src-core/check/verify.ts';
import { generateScenario } from '../../../../src-core/generator/generate-scenario.ts';
import { toShop } from '../../../../src-core/solver/index.ts';
import { onSeveralMachines } from '../../../bench/solver/odd-instances.ts';
import { optimumByMip } from '../oracles/shop-mip.ts';
import { ruledScenarios } from '../ruled-scenarios.ts';
import { runBest, runMethod } from '../run-best.ts';
import { runs, scenarioOf } from '../scenarios.ts';

const shopOf = (input) => toShop(requireInstance(input));
const machines = (...speeds) => speeds.map((speed, m) => ({ name: `M${m + 1}`, speed }));
const places = ({ schedule }) =>
  schedule.jobs.map(({ id, machine, start, end }) => `${id} ${machine} ${start}-${end}`);

test('with speeds, eligibility, own shifts, locks and changeovers together, it proves what a MIP finds', async () => {
  // An early cost on own shifts has its optimum between two whole hours.
  const drawn = ruledScenarios({ minJobs: 3, maxJobs: 4, machines: [2, 2] }).map((input) => ({
    ...input,
    goal: undefined,
    jobs: input.jobs.map((job) => ({ ...job, earlinessCost: 0 })),
  }));
  await fc.assert(
    fc.property(drawn, (input) => {
      const optimum = optimumByMip(input);
      if (optimum === Infinity) expect(() => runBest(shopOf(input), 5)).toThrow(/It is proven/);
      else
        expect(runBest(shopOf(input), 5)).toMatchObject({
          status: 'optimal',
          lowerBound: expect.closeTo(optimum, 4),
        });
    }),
    runs(8),
  );
});

test('given keeps the listed order and a machine that is named, and gives other jobs the one that ends them soonest', () => {
  const jobs = [
    { maxDuration: 8 },
    { maxDuration: 2, machines: 'm2' },
    { maxDuration: 6 },
    { maxDuration: 2 },
  ];
  const solution = runMethod(shopOf(scenarioOf(jobs, { machines: machines(1, 2) })), 'given');
  expect(places(solution)).toEqual(['J3 M1 0-6', 'J1 M2 0-4', 'J2 M2 4-5', 'J4 M2 5-6']);
});

test('paper tries each position on each machine', () => {
  const jobs = [9, 5, 1].map((tardinessCost) => ({ due: 4, maxDuration: 4, tardinessCost }));
  const solution = runMethod(shopOf(scenarioOf(jobs, { machines: machines(1, 2) })), 'paper');
  expect(places(solution)).toEqual(['J1 M1 0-4', 'J3 M2 0-2', 'J2 M2 2-4']);
});

test('speeding up fully costs the same on any machine, and a setup is no quicker on a fast one', () => {
  const job = {
    due: 0,
    maxDuration: 8,
    minDuration: 4,
    setupTime: 1,
    speedupCost: 3,
    tardinessCost: 100,
  };
  const input = scenarioOf(
    [
      { ...job, machines: 'M1' },
      { ...job, machines: 'M2' },
      { ...job, machines: 'M3', durationOn: { M3: 2 } },
    ],
    { machines: machines(1, 2, 1) },
  );
  const { jobs } = runBest(shopOf(input), 2).schedule;
  expect(jobs.map(({ end, cost }) => [end, cost.speedup])).toEqual([
    [5, 12],
    [3, 12],
    [2, 12],
  ]);
});

test('machines that share no job are proven apart', () => {
  const lists = [1, 2, 3].map((seed) => generateScenario({ kind: 'overload', jobs: 16, seed }));
  const jobs = lists.flatMap((list, m) =>
    list.jobs.map((job) => ({
      ...job,
      key: 100 * m + job.key,
      id: `${m}-${job.id}`,
      machines: `M${m + 1}`,
    })),
  );
  const input = { ...lists[0], jobs, machines: machines(1, 1, 1, 1) };
  const solution = runBest(shopOf(input), 60, 2);
  verifySolution(input, solution);
  const apart = lists.reduce((sum, list) => sum + runBest(shopOf(list), 40).schedule.cost.total, 0);
  expect(solution).toMatchObject({ status: 'optimal', lowerBound: apart });
});

test('on equal machines the bound comes close, and stays below what the search finds', () => {
  const { jobs } = generateScenario({ kind: 'overload', jobs: 30, seed: 4 });
  const plain = jobs.map(({ due, maxDuration, tardinessCost }) => ({
    due: Math.round(Number(due) / 3),
    maxDuration,
    tardinessCost,
  }));
  const input = scenarioOf(plain, { machines: machines(1, 1, 1) });
  const solution = runBest(shopOf(input), 10);
  verifySolution(input, solution);
  expect(solution.lowerBound).toBeGreaterThan(0.95 * solution.schedule.cost.total);
});

test('with storage costs and changeovers, three machines are searched by way of the copy that never waits', () => {
  const input = generateScenario({ kind: 'overload', jobs: 200, seed: 1, families: 8 });
  const spread = onSeveralMachines(input, 3);
  const solution = runBest(shopOf(spread), 12);
  verifySolution(spread, solution);
  // The slow moves alone come to 71,400 with this work.
  expect(solution.schedule.cost.total).toBeLessThan(67_000);
});
