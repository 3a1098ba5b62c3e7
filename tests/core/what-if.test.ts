import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convertForm } from '../../src-core/model/convert-form.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { deliverOnTime } from '../../src-core/what-if/deliver-on-time.ts';
import { unlockJob } from '../../src-core/what-if/lock-jobs.ts';
import { runningOrder } from '../../src-core/what-if/plan.ts';
import { promiseOrder } from '../../src-core/what-if/promise-order.ts';
import type { Search } from '../../src-core/what-if/trial.ts';
import { calendarOf } from './sample-runs.ts';
import { planOf, planOfJobs, smallPlans, timed, verify } from './small-plans.ts';

function permutations(keys: number[]): number[][] {
  if (keys.length === 0) return [[]];
  return keys.flatMap((key, index) =>
    permutations(keys.toSpliced(index, 1)).map((rest) => [key, ...rest]),
  );
}

function everySchedule(input: ScenarioInput) {
  return permutations(input.jobs.map(({ key }) => key))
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
      // At its real costs, it is also a plan for the scenario without the new lock.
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
      expect(again.jobs.find((job) => job.key === key)?.end).toBe(proposal.promised.end);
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
    expect(runningOrder(proposal.schedule)).toEqual([2, 1]);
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
        input.jobs[2].lockedEnd,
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

  test('every offer is feasible and on time, and one of them leaves the other jobs alone', async () => {
    const newOrder = fc.record({
      key: fc.constant(99),
      id: fc.constant('New'),
      release: fc.nat(20),
      maxDuration: fc.integer({ min: 1, max: 8 }),
      family: fc.constantFrom('', 'x', 'y'),
    });
    const property = fc.asyncProperty(smallPlans(3), newOrder, async (input, added) => {
      const offers = await promiseOrder(planOf(input), added, exhaustive);
      for (const offer of offers) {
        verify(offer.input, offer.schedule);
        expect(offer.promised).toMatchObject({ id: 'New', timeLate: 0, timeEarly: 0 });
      }
      expect(offers.some(({ shifts }) => shifts.length === 0)).toBe(true);
    });
    await fc.assert(property, { seed: 6, numRuns: 100 });
  });
});
