import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { toShop } from '../../../src-core/solver/problem/to-shop.ts';
import { lockJobs, unlockJob } from '../../../src-core/plans/what-if/lock-jobs.ts';
import { createMover } from '../../../src-core/plans/what-if/move-job.ts';
import { onlyAddsLocks } from '../../../src-core/plans/what-if/only-adds-locks.ts';
import { planByHand } from '../../../src-core/plans/what-if/plan-by-hand.ts';
import { runningOrder } from '../../../src-core/model/order.ts';
import { runOf, shopScenario } from '../sample-runs.ts';
import { planOfJobs, smallPlans, timed, verify, withCells } from '../small-plans.ts';

const moveJob = (shop, order: number[], from: number, position: number) =>
  createMover(shop).move(order, order[from], { machine: 0, position });

describe('moving a job', () => {
  const { instance } = planOfJobs([
    { due: 4, maxDuration: 4 },
    { due: 7, maxDuration: 2, lockedStart: 5 },
    { due: 3, maxDuration: 3, tardinessCost: 10 },
    { due: 2, maxDuration: 1 },
  ]);
  const move = (from: number, to: number) => moveJob(toShop(instance), [0, 1, 2, 3], from, to);

  test('times every job again', () => {
    expect(move(3, 0).schedule?.jobs.map(({ id, end }) => `${id}${end}`)).toEqual([
      'D1',
      'A5',
      'B7',
      'C10',
    ]);
  });

  test('names the lock that stands in the way', () => {
    expect(move(2, 0)).toMatchObject({
      schedule: null,
      obstacle: { kind: 'lock', job: { id: 'B' } },
    });
    expect(move(1, 0)).toMatchObject({
      schedule: null,
      obstacle: { kind: 'lock', job: { id: 'B' } },
    });
  });

  test('names a changeover that is marked never', () => {
    const rules = [{ from: 'y', to: 'x', time: 'never' as const, cost: 0 }];
    const oneWay = planOfJobs(
      ['x', 'y'].map((family, index) => ({ due: -index, maxDuration: 1, family })),
      {
        changeovers: { rules, defaultTime: 0, defaultCost: 0, initialFamily: '' },
      },
    );
    expect(moveJob(toShop(oneWay.instance), [0, 1], 1, 0)).toMatchObject({
      obstacle: { kind: 'never', from: 'y', job: { id: 'A' } },
    });
    expect(planByHand(oneWay.instance)).toBeNull();
  });

  test('gives a feasible plan with the job in its new place, or else blames a locked job', async () => {
    const property = fc.property(smallPlans(7), fc.nat(), fc.nat(), (input, first, second) => {
      const [from, to] = [first % input.jobs.length, second % input.jobs.length];
      const result = moveJob(toShop(requireInstance(input)), [...input.jobs.keys()], from, to);
      if (!result.schedule) return result.obstacle.job.lock !== null;
      verify(input, result.schedule);
      return result.schedule.jobs[to].key === input.jobs[from].key;
    });
    await fc.assert(property, { seed: 6, numRuns: 400 });
  });
});

describe('locking', () => {
  const input = shopScenario(40);
  const { schedule } = runOf(input).solution;
  const { workingTime } = requireInstance(input);

  test('keeps the times exactly, across breaks and a change of the clocks', () => {
    const locked = lockJobs(input, workingTime, schedule.jobs);
    expect(timed(locked, runningOrder({}, schedule))).toEqual(schedule);
  });

  test('leaves a proven bound valid, which no other edit is trusted to do', () => {
    const locked = lockJobs(input, workingTime, schedule.jobs.slice(-2));
    expect(onlyAddsLocks(input, locked)).toBe(true);
    expect(onlyAddsLocks(locked, input)).toBe(false);
    expect(onlyAddsLocks(input, withCells(locked, 1, { tardinessCost: 0 }))).toBe(false);
    const beforePlanStart = { lockedStart: '2027-03-24T06:00' };
    expect(onlyAddsLocks(unlockJob(input, 6), withCells(input, 6, beforePlanStart))).toBe(false);
  });
});

describe('the plan by hand', () => {
  test('goes by due date at normal speed, around locks and with changeovers', () => {
    const { instance } = planOfJobs(
      [
        { due: 9, maxDuration: 2, lockedStart: -1, family: 'x' },
        { due: 1, maxDuration: 2, lockedStart: 8, family: 'x' },
        { due: 20, maxDuration: 3, minDuration: 1, speedupCost: 0, family: 'y' },
        { due: 10, maxDuration: 2, earlinessCost: 5, family: 'y' },
        { due: 30, maxDuration: 1, release: 25 },
      ],
      { start: 0, changeovers: { rules: [], defaultTime: 2, defaultCost: 7, initialFamily: '' } },
    );
    const { jobs, cost } = planByHand(instance);
    expect(jobs.map(({ id, start, end }) => `${id} ${start} ${end}`)).toEqual([
      'A -1 1',
      'D 3 5',
      'B 8 10',
      'C 12 15',
      'E 25 26',
    ]);
    expect(cost).toMatchObject({ changeover: 21, earliness: 25, tardiness: 9, speedup: 0 });
  });

  test('is always feasible, and never cheaper than the best times for its order', async () => {
    const property = fc.property(smallPlans(7), (input) => {
      const byHand = planByHand(requireInstance(input));
      verify(input, byHand);
      const best = timed(input, runningOrder({}, byHand));
      expect(best?.cost.total).toBeLessThanOrEqual(byHand.cost.total + 1e-9);
    });
    await fc.assert(property, { seed: 6, numRuns: 400 });
  });
});
