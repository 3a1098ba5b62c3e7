import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkScenario, requireInstance } from '../../../../src-core/check/check-scenario.ts';
import { generateScenario } from '../../../../src-core/generator/generate-scenario.ts';
import { verifySolution } from '../../../../src-core/check/verify.ts';
import { requireSchedule } from '../../../../src-core/solver/methods/assess-order.ts';
import { lockJobs } from '../../../../src-core/plans/what-if/lock-jobs.ts';
import { verify } from '../../small-plans.ts';
import { linearProgramCost } from '../oracles/highs.ts';
import { rigidOptimum } from '../oracles/optimum.ts';
import { runBest } from '../run-best.ts';
import { listedOrder, permutations, problemOf, scenarioOf, scenarios } from '../scenarios.ts';
import { shopScenarios } from '../shop-scenarios.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 200);
const SECOND = 1 / 3600;

/** To a tenth of a cent, or as near as the sum's own size allows. */
function expectCost(cost: number, expected: number) {
  expect(Math.abs(cost - expected)).toBeLessThanOrEqual(1e-3 + 1e-9 * (expected % 1e9));
}

test('up to twelve jobs, the optimum is found and proven', async () => {
  await fc.assert(
    fc.property(shopScenarios({ minJobs: 1, maxJobs: 12, rigid: true }), (input) => {
      const solution = runBest(problemOf(input), 20);
      verifySolution(input, solution);
      expect(solution.status).toBe('optimal');
      expectCost(solution.schedule.cost.total, rigidOptimum(requireInstance(input)));
    }),
    { seed: 20, numRuns: RUNS / 4 },
  );
});

test('a job with no due date is planned as one whose lateness and earliness are free', async () => {
  await fc.assert(
    fc.property(shopScenarios({ minJobs: 1, maxJobs: 7 }), (listed) => {
      const withEverySecond = (cells) => ({
        ...listed,
        jobs: listed.jobs.map((job, index) => (index % 2 ? job : { ...job, ...cells })),
      });
      const input = withEverySecond({ due: undefined });
      const solution = runBest(problemOf(input), 20);
      verifySolution(input, solution);
      expect(solution.status).toBe('optimal');
      const free = runBest(problemOf(withEverySecond({ tardinessCost: 0, earlinessCost: 0 })), 20);
      expectCost(solution.schedule.cost.total, free.schedule.cost.total);
    }),
    { seed: 22, numRuns: RUNS / 4 },
  );
});

test('with early costs and speeding up, it is the best of all orders by a linear program', async () => {
  await fc.assert(
    fc.property(shopScenarios({ minJobs: 2, maxJobs: 4 }), (input) => {
      const problem = problemOf(input);
      const solution = runBest(problem, 20);
      verifySolution(input, solution);
      const costs = [...permutations(listedOrder(problem.size))].map(
        (order) => linearProgramCost(problem.instance, order) ?? Infinity,
      );
      expect(solution.status).toBe('optimal');
      expectCost(solution.schedule.cost.total, Math.min(...costs));
    }),
    { seed: 21, numRuns: RUNS / 4 },
  );
});

test('locking jobs where they run keeps the plan, and no job is late or sped up by nothing', async () => {
  await fc.assert(
    fc.property(shopScenarios({ minJobs: 2, maxJobs: 9 }), fc.nat(511), (input, picked) => {
      const problem = problemOf(input);
      const order = listedOrder(problem.size);
      const before = requireSchedule(problem, order);
      fc.pre(before.jobs.every(({ end }) => end < 400_000));
      const chosen = before.jobs.filter((_, position) => picked & (1 << position));
      const locked = lockJobs(input, problem.instance.workingTime, chosen);
      const after = requireSchedule(problemOf(locked), order);
      verify(locked, after);
      after.jobs.forEach((job, position) => {
        expect(Math.abs(job.start - before.jobs[position].start)).toBeLessThan(SECOND / 100);
        for (const part of ['timeLate', 'timeEarly', 'timeSaved'] as const)
          expect([job.id, part, job[part] > 0]).toEqual([
            job.id,
            part,
            before.jobs[position][part] > SECOND / 100,
          ]);
      });
    }),
    { seed: 22, numRuns: RUNS / 2 },
  );
});

test('whether locks are accepted does not depend on the order of the rows', async () => {
  const job = fc.record({
    maxDuration: fc.nat(2),
    family: fc.constantFrom('A', 'B', 'C', ''),
    lockedStart: fc.option(fc.nat(9), { nil: undefined, freq: 2 }),
  });
  const times = fc.array(fc.constantFrom(0, 1, 6, 'never' as const), {
    minLength: 9,
    maxLength: 9,
  });
  const verdicts = new Set<boolean>();
  await fc.assert(
    fc.property(fc.array(job, { minLength: 3, maxLength: 5 }), times, (jobs, table) => {
      const rules = table
        .map((time, pair) => ({
          from: 'ABC'[Math.floor(pair / 3)],
          to: 'ABC'[pair % 3],
          time,
          cost: 0,
        }))
        .filter(({ from, to }) => from !== to);
      const input = scenarioOf(
        jobs.map((row) => ({ ...row, due: 0 })),
        {
          start: 0,
          changeovers: { rules, defaultTime: 0, defaultCost: 0, initialFamily: '' },
        },
      );
      const isAccepted = (order: number[]) =>
        checkScenario({ ...input, jobs: order.map((row) => input.jobs[row]) }).instance !== null;
      const listed = listedOrder(jobs.length);
      const keepsLocks = [...permutations(listed)].some((order) => {
        let [free, family] = [0, ''];
        const lastLock = order.findLastIndex((row) => jobs[row].lockedStart !== undefined);
        return order.slice(0, lastLock + 1).every((row) => {
          const next = jobs[row];
          const time =
            rules.find(({ from, to }) => from === family && to === next.family)?.time ?? 0;
          const ready = time === 'never' ? Infinity : free + time;
          [free, family] = [(next.lockedStart ?? ready) + next.maxDuration, next.family];
          return ready <= (next.lockedStart ?? 1e9);
        });
      });
      verdicts.add(keepsLocks);
      expect([isAccepted(listed), isAccepted(listed.toReversed())]).toEqual([
        keepsLocks,
        keepsLocks,
      ]);
    }),
    { seed: 23, numRuns: 3 * RUNS },
  );
  expect(verdicts.size).toBe(2);
});

test('one huge rate does not hide the small ones', async () => {
  await fc.assert(
    fc.property(scenarios({ minJobs: 2, maxJobs: 5 }), ({ jobs }) => {
      const small = jobs.map(({ due, maxDuration, tardinessCost }) => ({
        due,
        maxDuration,
        tardinessCost: Number(tardinessCost) / 1e6,
      }));
      const input = scenarioOf([...small, { due: 999, maxDuration: 1, tardinessCost: 1e12 }]);
      const { schedule } = runBest(problemOf(input), 20);
      expect(schedule.cost.total).toBeCloseTo(rigidOptimum(requireInstance(input)), 12);
    }),
    { seed: 24, numRuns: RUNS / 2 },
  );
});

describe('a changeover marked never', () => {
  test('is not made, and where every order needs one that is proven', async () => {
    let impossible = 0;
    await fc.assert(
      fc.property(shopScenarios({ minJobs: 2, maxJobs: 8, rigid: true, never: true }), (input) => {
        const optimum = rigidOptimum(requireInstance(input));
        if (optimum === Infinity) {
          impossible++;
          expect(() => runBest(problemOf(input), 20)).toThrow(/proven that no plan.*marked never/);
          return;
        }
        const solution = runBest(problemOf(input), 20);
        verifySolution(input, solution);
        expectCost(solution.schedule.cost.total, optimum);
      }),
      { seed: 25, numRuns: RUNS },
    );
    expect(impossible).toBeGreaterThan(3);
  });

  test('is avoided in a large plan, where only one round of the families is allowed', () => {
    const input = generateScenario({ kind: 'steady', jobs: 80, seed: 1, families: 8 });
    const rules = input.changeovers.rules.filter(
      ({ from, to }) => Number(to[1]) === Number(from[1]) + 1,
    );
    const oneWay = {
      ...input,
      changeovers: { ...input.changeovers, rules, defaultTime: 'never' as const },
    };
    const solution = runBest(problemOf(oneWay), 3);
    verifySolution(oneWay, solution);
    expect(solution.schedule.jobs.filter(({ changeoverTime }) => changeoverTime > 0)).toHaveLength(
      7,
    );
  });
});
