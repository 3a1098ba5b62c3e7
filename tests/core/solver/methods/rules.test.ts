import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../../src-core/base/random.ts';
import { requireInstance } from '../../../../src-core/check/check-scenario.ts';
import { verifySolution } from '../../../../src-core/check/verify.ts';
import { boundShop } from '../../../../src-core/solver/bounds/shop-bound.ts';
import { findConflict } from '../../../../src-core/solver/bounds/conflict.ts';
import { solveEverySubset } from '../../../../src-core/solver/bounds/every-subset.ts';
import { addQuickBound } from '../../../../src-core/solver/methods/methods.ts';
import { withoutGoal } from '../../../../src-core/solver/problem/late-count.ts';
import { toShop } from '../../../../src-core/solver/problem/to-shop.ts';
import { completeShopOrder } from '../../../../src-core/solver/search/complete-order.ts';
import { ExchangeDraw } from '../../../../src-core/solver/search/moves/exchange-draw.ts';
import { improveShop } from '../../../../src-core/solver/search/improve-shop.ts';
import { finish, runFor } from '../../../../src-core/solver/tasks/task.ts';
import { shopCost } from '../../../../src-core/solver/timing/best-times.ts';
import { PricedShop } from '../../../../src-core/solver/timing/priced-shop.ts';
import { LATE_JOB, optimumByTheHour } from '../oracles/hour-by-hour.ts';
import { ruledScenarios } from '../ruled-scenarios.ts';
import { runBest, runMethod } from '../run-best.ts';
import { runs } from '../scenarios.ts';

const lateJobs = ({ schedule }) => schedule.jobs.filter(({ timeLate }) => timeLate > 0).length;
const valueOf = (input, solution) =>
  solution.schedule.cost.total + (input.goal ? LATE_JOB * lateJobs(solution) : 0);
/** Such a job may gain by ending a minute after its machine's break, which whole hours cannot. */
const endsOnWholeHours = ({ machines = [], jobs }) =>
  !machines.some(({ shifts }) => shifts) || !jobs.some((job) => job.earlinessCost);

function firstOf(shop) {
  const order = Int32Array.from(completeShopOrder(shop, []));
  return { order, cost: shopCost(shop, order), bound: 0 };
}

function optimumOf(shop) {
  const best = firstOf(shop);
  finish(solveEverySubset(shop, best));
  return best;
}

describe.each([
  ['one machine', [0, 0]],
  ['several machines', [1, 3]],
])('with every rule mixed, on %s', (_, machines) => {
  test('best proves the optimum that trying every hour finds, or that there is none', async () => {
    await fc.assert(
      fc.property(ruledScenarios({ minJobs: 1, maxJobs: 5, machines }), (input) => {
        const [shop, optimum] = [toShop(requireInstance(input)), optimumByTheHour(input)];
        if (optimum === Infinity)
          return void expect(() => runBest(shop, 5)).toThrow(/It is proven/);
        const solution = runBest(shop, 5);
        verifySolution(input, solution);
        expect(solution.status).toBe('optimal');
        if (endsOnWholeHours(input)) expect(valueOf(input, solution)).toBeCloseTo(optimum, 6);
        else expect(valueOf(input, solution)).toBeLessThanOrEqual(optimum + 1e-6);
      }),
      runs(60),
    );
  });

  test('on untidy numbers every method passes the verifier, and none beats the proof', async () => {
    await fc.assert(
      fc.property(ruledScenarios({ minJobs: 2, maxJobs: 6, machines, untidy: true }), (input) => {
        const shop = toShop(requireInstance(input));
        fc.pre(optimumOf(shop).cost < shop.breachCost);
        const best = runBest(shop, 5);
        verifySolution(input, best);
        expect(best.status).toBe('optimal');
        for (const method of ['given', 'paper']) {
          const solution = runMethod(shop, method);
          if (!solution) continue;
          verifySolution(input, solution);
          expect(valueOf(input, solution)).toBeGreaterThanOrEqual(valueOf(input, best) - 1e-3);
          expect(solution.lowerBound).toBeLessThanOrEqual(best.schedule.cost.total + 1e-3);
        }
      }),
      runs(40),
    );
  });

  test.each([false, true])(
    'no bound exceeds the optimum, and the search comes to it (untidy: %s)',
    async (untidy) => {
      const reached = { bound: 0, search: 0, all: 0 };
      await fc.assert(
        fc.property(ruledScenarios({ minJobs: 8, maxJobs: 8, machines, untidy }), (input) => {
          const shop = withoutGoal(toShop(requireInstance(input)));
          const optimum = optimumOf(shop);
          fc.pre(optimum.cost < shop.breachCost);
          const context = { shop, random: new Random(1), remainingWork: () => 6e7 };
          const [searched, bounded] = [firstOf(shop), { ...optimum, bound: 0 }];
          finish(runFor(improveShop({ ...context, best: searched }), 2e7));
          finish(addQuickBound(shop, bounded));
          finish(boundShop({ ...context, best: bounded }));
          expect(bounded.bound).toBeLessThanOrEqual(optimum.cost * (1 + 1e-12));
          expect(searched.cost).toBeGreaterThanOrEqual(
            optimum.cost - shop.roundingAllowance / shop.costUnit,
          );
          reached.all++;
          reached.bound += Number(bounded.bound >= 0.6 * optimum.cost);
          reached.search += Number(searched.cost <= optimum.cost * (1 + 1e-9));
        }),
        runs(12),
      );
      expect(reached.search).toBeGreaterThan(0.7 * reached.all);
      expect(reached.bound).toBeGreaterThan(0.4 * reached.all);
    },
  );

  test('a move is never priced below its real cost, and in one pass exactly at it', async () => {
    await fc.assert(
      fc.property(ruledScenarios({ minJobs: 9, maxJobs: 14, machines }), (input) => {
        const shop = toShop(requireInstance(input));
        const { order, cost } = firstOf(shop);
        fc.pre(cost < shop.breachCost);
        const priced = new PricedShop(shop, order);
        const random = new Random(2);
        const draw = new ExchangeDraw(shop, priced, random);
        for (let move = 0; move < 60; move++) {
          const machine = random.below(shop.machines.length);
          const { count } = priced.pricers[machine];
          if (count === 0 || !draw.around(machine, random.below(count))) continue;
          const change = priced.change(draw, shop.breachCost / 2 - priced.cost);
          if (change === Infinity) continue;
          // No floor or early exit may refuse it at exactly its price.
          expect(priced.change(draw, change)).toBe(change);
          priced.make(draw);
          draw.noteMade();
          priced.writeOrder(order);
          if (priced.isOnePass) expect(priced.cost).toBe(shopCost(shop, order));
          else expect(priced.cost).toBeGreaterThanOrEqual(shopCost(shop, order));
        }
      }),
      runs(30),
    );
  });

  test('the jobs named as a conflict have no plan, even with no other limits', async () => {
    let named = 0;
    const tight = ruledScenarios({ minJobs: 4, maxJobs: 5, machines }).map((input) => ({
      ...input,
      jobs: input.jobs.map((job) =>
        job.lockedStart || !job.due
          ? job
          : { ...job, release: undefined, latestEnd: `2027-03-2${5 + (job.key % 2)}T22:00` },
      ),
    }));
    await fc.assert(
      fc.property(tight, (input) => {
        const shop = toShop(requireInstance(input));
        const conflict = findConflict(shop, firstOf(shop).order);
        if (!conflict) return;
        named++;
        const jobs = input.jobs.map((job, index) =>
          conflict.includes(index)
            ? job
            : { ...job, latestEnd: undefined, lockedStart: undefined, lockedMachine: undefined },
        );
        expect(optimumByTheHour({ ...input, jobs })).toBe(Infinity);
      }),
      runs(30),
    );
    expect(named).toBeGreaterThan(3);
  });
});
