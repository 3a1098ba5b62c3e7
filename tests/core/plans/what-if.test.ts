import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { runningOrder } from '../../../src-core/model/order.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import { convertForm } from '../../../src-core/check/convert-form.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { deliverOnTime } from '../../../src-core/plans/what-if/deliver-on-time.ts';
import { lockJobs, unlockJob } from '../../../src-core/plans/what-if/lock-jobs.ts';
import { promiseOrder } from '../../../src-core/plans/what-if/promise-order.ts';
import type { Search } from '../../../src-core/plans/what-if/trial.ts';
import { calendarOf } from '../sample-runs.ts';
import { planOf, planOfJobs, smallPlans, timed, verify } from '../small-plans.ts';
import { runBest, steadySearch } from '../solver/run-best.ts';
import { permutations, problemOf } from '../solver/scenarios.ts';
import { shopScenarios } from '../solver/shop-scenarios.ts';

function everySchedule(input: ScenarioInput) {
  return [...permutations(input.jobs.map(({ key }) => key))]
    .flatMap((order) => timed(input, order) ?? [])
    .sort((a, b) => a.cost.total - b.cost.total);
}

const exhaustive: Search = async (input, startOrder) => {
  expect(timed(input, startOrder)?.jobs).toHaveLength(input.jobs.length);
  return everySchedule(input)[0];
};

describe('delivering a job on time', () => {
  test('prices the promise, and names who pays for it', async () => {
    const plan = planOfJobs([
      { due: 4, maxDuration: 4, tardinessCost: 10 },
      { due: 5, maxDuration: 3, tardinessCost: 1 },
      { release: 20, due: 22, maxDuration: 2 },
    ]);
    const { promised, extraCost, shifts } = await deliverOnTime(plan, 2, exhaustive);
    expect(promised).toMatchObject({ start: 0, end: 3, timeLate: 0 });
    expect(extraCost).toBe(3 * 10 - 2 * 1);
    expect(shifts).toMatchObject([{ job: { id: 'A' }, delay: 3, becomesLate: true }]);
  });

  test('is as punctual as any order can be, and stays so when optimised again', async () => {
    const property = fc.asyncProperty(smallPlans(4), fc.nat(), async (input, pick) => {
      const plan = planOf(input);
      const { key } = input.jobs[pick % input.jobs.length];
      const untouched = structuredClone(input);
      const proposal = await deliverOnTime(plan, key, exhaustive);
      expect(input).toEqual(untouched);
      verify(proposal.input, proposal.schedule);
      // At its real costs, it is also a plan for the scenario without the promise.
      verify(unlockJob(input, key), proposal.schedule);

      const onlyThisJobCounts = input.jobs.map((row) => ({
        ...row,
        speedupCost: 0,
        earlinessCost: 0,
        tardinessCost: row.key === key ? 1 : 0,
      }));
      const lateness = everySchedule(unlockJob({ ...input, jobs: onlyThisJobCounts }, key)).map(
        ({ cost }) => cost.tardiness,
      );
      expect(proposal.promised.timeLate).toBeCloseTo(Math.min(...lateness), 9);

      const [again] = everySchedule(proposal.input);
      expect(again.jobs.find((job) => job.key === key)?.end).toBeLessThanOrEqual(
        proposal.promisedFor + 1e-9,
      );
      expect(proposal.input.jobs.find((row) => row.key === key)).not.toHaveProperty('lockedStart');
      expect(again.cost.total - plan.schedule.cost.total).toBeCloseTo(proposal.extraCost, 6);
    });
    await fc.assert(property, { seed: 6, numRuns: 60 });
  });

  test('works in the resource form, even where lateness has no weight', async () => {
    const { input } = planOfJobs([
      { due: 9, maxDuration: 4 },
      { due: 3, maxDuration: 3 },
    ]);
    const weights = { resource: 1, tardiness: 0, earliness: 1 };
    const plan = planOf({ ...convertForm(input, 'resource'), weights });
    const proposal = await deliverOnTime(plan, 2, exhaustive);
    expect(runningOrder({}, proposal.schedule)).toEqual([2, 1]);
    expect(proposal.input).toMatchObject({ form: 'resource', weights });
  });
});

describe('promising a new order', () => {
  const plan = planOfJobs(
    [
      { due: '2027-03-26T10:00', maxDuration: 4, tardinessCost: 100 },
      { due: '2027-03-26T14:00', maxDuration: 4, tardinessCost: 2 },
    ],
    { calendar: calendarOf('Mon-Fri 06:00-14:00') },
  );
  const order = { key: 3, id: 'Rush', maxDuration: 2 };

  test('offers dates from the soonest to the one that disturbs nothing', async () => {
    const offers = await promiseOrder(plan, order, exhaustive);
    expect(
      offers.map(({ kind, input, extraCost, shifts }) => [
        kind,
        input.jobs[2].latestEnd,
        extraCost,
        shifts.length,
      ]),
    ).toEqual([
      ['soonest', '2027-03-26T08:00', 204, 2],
      ['balanced', '2027-03-26T12:00', 4, 1],
      ['free-slot', '2027-03-29T08:00', 0, 0],
    ]);
  });

  test('meets the date wanted as cheaply as it can', async () => {
    const offers = await promiseOrder(plan, { ...order, due: '2027-03-26T13:00' }, exhaustive);
    expect(offers[1]).toMatchObject({ kind: 'wanted', extraCost: 4, promised: { end: 6 } });
  });

  test('the offers are feasible, the soonest is the soonest of all orders, and a date that can be met is', async () => {
    const newOrder = fc.record({
      key: fc.constant(99),
      id: fc.constant('New'),
      release: fc.nat(20),
      due: fc.nat(40),
      maxDuration: fc.integer({ min: 1, max: 8 }),
      family: fc.constantFrom('', 'x', 'y'),
    });
    const property = fc.asyncProperty(smallPlans(3), newOrder, async (input, added) => {
      const plan = planOf(input);
      const offers = await promiseOrder(plan, added, exhaustive);
      for (const offer of offers) verify(offer.input, offer.schedule);

      const free = { speedupCost: 0, earlinessCost: 0, tardinessCost: 0 };
      const jobs = [...input.jobs.map((row) => ({ ...row, ...free })), { ...added, due: 0 }];
      const soonest = Math.min(
        ...everySchedule({ ...input, jobs }).map(({ cost }) => cost.tardiness),
      );
      expect(offers[0].promised.end).toBeCloseTo(soonest, 9);

      const punctual = everySchedule({
        ...input,
        jobs: [...input.jobs, { ...added, tardinessCost: 1e7 }],
      })[0];
      const inTime = offers.filter(({ promised }) => promised.end <= added.due);
      expect(inTime.length > 0).toBe(soonest <= added.due);
      if (inTime.length > 0) {
        const cheapest = Math.min(...inTime.map(({ schedule }) => schedule.cost.total));
        expect(cheapest).toBeCloseTo(punctual.cost.total, 6);
      }
      const spansOf = ({ jobs }: Schedule) =>
        jobs.filter(({ key }) => key !== 99).map(({ key, start, end }) => [key, start, end]);
      expect(offers.map(({ schedule }) => spansOf(schedule))).toContainEqual(
        spansOf(plan.schedule),
      );
    });
    await fc.assert(property, { seed: 6, numRuns: 100 });
  });

  test('the first free slot moves no job, though an order with no family would spare a changeover', async () => {
    const changeovers = { rules: [], defaultTime: 3, defaultCost: 0, initialFamily: '' };
    const twoFamilies = planOfJobs(
      ['x', 'y'].map((family) => ({ due: 0, maxDuration: 2, family })),
      { changeovers },
    );
    const offers = await promiseOrder(
      twoFamilies,
      { key: 3, id: 'New', maxDuration: 1 },
      exhaustive,
    );
    expect(offers.at(-1)).toMatchObject({
      kind: 'free-slot',
      shifts: [],
      extraCost: 0,
      promised: { start: 7 },
    });
  });
});

describe('on shop data, with the real search', () => {
  const best = steadySearch(1);
  const calendar = calendarOf('Mon-Fri 06:00-14:00', { start: '2027-03-22T06:00', zone: 'UTC' });

  test.each(['cost', 'on-time'] as const)(
    'under the goal %s, a poor plan is not tidied to pay for the question',
    async (goal) => {
      // Turning the first three round would save far more than the last one's promise costs.
      const plan = planOfJobs(
        [
          { due: 4, maxDuration: 4, tardinessCost: 1 },
          { due: 4, maxDuration: 2, tardinessCost: 50 },
          { due: 2, maxDuration: 2, tardinessCost: 100 },
          { due: 10, maxDuration: 2, tardinessCost: 3 },
          { due: 10, maxDuration: 2, tardinessCost: 1 },
        ],
        { goal },
      );
      const { schedule, extraCost } = await deliverOnTime(plan, 5, best);
      expect([runningOrder({}, schedule), extraCost]).toEqual([[1, 2, 3, 5, 4], 6 - 2]);
      for (const offer of await promiseOrder(plan, { key: 9, id: 'New', maxDuration: 1 }, best)) {
        expect(runningOrder({}, offer.schedule).filter((key) => key !== 9)).toEqual([
          1, 2, 3, 4, 5,
        ]);
        expect(offer.extraCost).toBeGreaterThanOrEqual(0);
      }
    },
  );

  test('with few moves a job is still as punctual as in any order', async () => {
    const property = fc.asyncProperty(smallPlans(4), fc.nat(), async (input, pick) => {
      const { key } = input.jobs[pick % input.jobs.length];
      const [steady, free] = await Promise.all(
        [best, exhaustive].map((search) => deliverOnTime(planOf(input), key, search)),
      );
      expect(steady.promised.timeLate).toBeCloseTo(free.promised.timeLate, 9);
    });
    await fc.assert(property, { seed: 8, numRuns: 60, endOnFailure: true });
  });

  test('one minute of lateness is worth a week of another job’s', async () => {
    const plan = planOfJobs(
      [
        { due: '2027-03-22T06:05', maxDuration: 5 / 60, tardinessCost: 10 },
        { due: '2027-03-26T14:00', maxDuration: 39 + 56 / 60 },
      ],
      { calendar },
    );
    const { promised, extraCost } = await deliverOnTime(plan, 2, best);
    expect([promised.timeLate, extraCost]).toEqual([0, expect.closeTo(399.32, 2)]);
  });

  test('a changeover that the plan has not paid yet is no obstacle', async () => {
    const rules = [{ from: 'Black', to: 'White', time: 0, cost: 5000 }];
    const plan = planOfJobs(
      ['White', 'Black'].map((family) => ({ due: 1, maxDuration: 1, family })),
      {
        changeovers: { rules, defaultTime: 0, defaultCost: 0, initialFamily: '' },
      },
    );
    expect(await deliverOnTime(plan, 2, best)).toMatchObject({
      promised: { timeLate: 0 },
      extraCost: 5000,
    });
  });

  test('a job gets the gap before a lock that many others fill, with no search at all', async () => {
    const filler = { due: 1, maxDuration: 1, tardinessCost: 50 };
    const plan = planOfJobs([
      ...Array(6).fill(filler),
      { due: 9, maxDuration: 3, lockedStart: 6 },
      { due: 6, maxDuration: 8, minDuration: 6, speedupCost: 1 },
    ]);
    const asStarted: Search = async (input, order) => timed(input, order) ?? plan.schedule;
    expect((await deliverOnTime(plan, 8, asStarted)).promised).toMatchObject({
      end: 6,
      timeLate: 0,
    });
  });

  test('a lock or a promise after a duration of q/70 hours never throws', async () => {
    for (let quantity = 100; quantity <= 400; quantity += 3) {
      const plan = planOfJobs(
        [
          { due: '2027-03-22T07:00', maxDuration: quantity / 70, tardinessCost: 9 },
          { due: '2027-03-22T14:00', maxDuration: 2 },
        ],
        { calendar },
      );
      const locked = lockJobs(plan.input, plan.instance.workingTime, plan.schedule.jobs.slice(1));
      expect(timed(locked)?.cost.total).toBeCloseTo(plan.schedule.cost.total, 4);
      const offers = await promiseOrder(plan, { key: 3, id: 'New', maxDuration: 1 }, exhaustive);
      expect(offers.at(-1)?.shifts).toEqual([]);
    }
  });

  test('every answer passes the verifier, and one offer moves nothing', async () => {
    const property = fc.asyncProperty(
      shopScenarios({ minJobs: 2, maxJobs: 6 }),
      fc.integer({ min: 20, max: 900 }),
      async (input, quantity) => {
        const instance = requireInstance(input);
        const plan = { input, instance, schedule: runBest(problemOf(input), 2).schedule };
        fc.pre(plan.schedule.jobs.every(({ end }) => end < 400_000));
        const order = { key: 99, id: 'New', maxDuration: quantity / 137, family: 'F1' };
        const offers = await promiseOrder(plan, order, best);
        for (const offer of offers) verify(offer.input, offer.schedule);
        expect(offers.some(({ shifts }) => shifts.length === 0)).toBe(true);
        const onTime = await deliverOnTime(plan, plan.schedule.jobs[1].key, best);
        verify(onTime.input, onTime.schedule);
        expect(onTime.promised.timeLate).toBeLessThanOrEqual(plan.schedule.jobs[1].timeLate + 1e-6);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 25) });
  });
});
