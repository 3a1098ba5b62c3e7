import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explainJob } from '../../../src-core/plans/explain/explain-job.ts';
import { explanationWords } from '../../../src-core/plans/explain/explanation-words.ts';
import type { Trend } from '../../../src-core/solver/sensitivity/trend.ts';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import type { JobRow } from '../../../src-core/model/job.ts';
import { toShop } from '../../../src-core/solver/problem/to-shop.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import { calendarOf } from '../sample-runs.ts';
import { decimal, planOf, planOfJobs, smallPlans, timed, withCells } from '../small-plans.ts';
import { linearProgramCost } from '../solver/oracles/highs.ts';
import { shopScenarios } from '../solver/shop-scenarios.ts';

/** Finer than any of the plans' own numbers. */
const NUDGE = 0.01;

function explain({ instance, schedule }: Plan, key: number) {
  const explanation = explainJob(toShop(instance), schedule, key);
  if (!explanation) throw new Error(`There is no job ${key}.`);
  return { ...explanation, ...explanation.worth };
}

function forEveryJob(check: (plan: Plan, explanation: ReturnType<typeof explain>) => void) {
  const property = fc.property(smallPlans(7), (input) => {
    const plan = planOf(input);
    for (const { key } of input.jobs) check(plan, explain(plan, key));
  });
  return fc.assert(property, { seed: 6, numRuns: 250 });
}

function costWith({ input }: Plan, key: number, cells: Partial<JobRow>) {
  return timed(withCells(input, key, cells))?.cost.total ?? Infinity;
}

/** The rate holds over the whole range, and no further. */
function expectTrend({ saving, range }: Trend, saved: (by: number) => number, most = Infinity) {
  const end = Math.min(range, 10_000);
  for (const by of [NUDGE, end / 2, end]) expect(saved(by)).toBeCloseTo(saving * by, 6);
  if (range < most) expect(saved(range + NUDGE)).toBeLessThan(saving * (range + NUDGE) - 1e-6);
}

describe('each figure agrees with changing the input and timing it again', () => {
  test('a later due date', () =>
    forEveryJob((plan, { planned: { key, job }, laterDue }) => {
      const saved = (by: number) =>
        plan.schedule.cost.total - costWith(plan, key, { due: decimal(job.due + by) });
      expectTrend(laterDue, saved);
    }));

  test('an earlier release', () =>
    forEveryJob((plan, { planned: { key, job }, earlierRelease }) => {
      const saved = (by: number) =>
        plan.schedule.cost.total - costWith(plan, key, { release: decimal(job.release - by) });
      if (earlierRelease) expectTrend(earlierRelease, saved, job.release);
      else expect(saved(3)).toBeCloseTo(0, 6);
    }));

  test('the worth of running faster or slower, which justifies the speed chosen', () =>
    forEveryJob((plan, { planned: { key, job, start, end, timeSaved }, speed }) => {
      expect(speed === null).toBe(job.lock !== null || job.minDuration === job.maxDuration);
      if (!speed) return;
      const costAt = (change: number) => {
        const duration = decimal(end - start + change);
        return costWith(plan, key, { minDuration: duration, maxDuration: duration });
      };
      expect(speed.lossIfSlower === null).toBe(timeSaved === 0);
      expect(speed.gainIfFaster === null).toBe(decimal(end - start) === job.minDuration);
      if (speed.gainIfFaster !== null) {
        expect(speed.gainIfFaster).toBeCloseTo((costAt(0) - costAt(-NUDGE)) / NUDGE, 6);
        expect(speed.gainIfFaster).toBeLessThanOrEqual(job.speedupCost + 1e-9);
      }
      if (speed.lossIfSlower !== null) {
        expect(speed.lossIfSlower).toBeCloseTo((costAt(NUDGE) - costAt(0)) / NUDGE, 6);
        expect(speed.lossIfSlower).toBeGreaterThanOrEqual(job.speedupCost - 1e-9);
      }
    }));

  test('something holds every job, and a release that is worth money is among those things', () =>
    forEveryJob((_, { holds, earlierRelease }) => {
      expect(holds).not.toEqual([]);
      if (earlierRelease?.saving) expect(holds).toContainEqual({ kind: 'release' });
    }));

  test('beside a job that is due in 2099', () => {
    const plan = planOfJobs(
      [
        { due: '2027-03-26T06:59', maxDuration: 1, tardinessCost: 60 },
        { due: '2099-12-31', maxDuration: 1, earlinessCost: 0.37 },
      ],
      { calendar: calendarOf('24/7') },
    );
    expect(explain(plan, 1).laterDue).toEqual({ saving: 60, range: expect.closeTo(1 / 60, 9) });
  });

  test('on shop data', async () => {
    const property = fc.property(shopScenarios({ minJobs: 2, maxJobs: 6 }), (input) => {
      const plan = planOf(input);
      fc.pre(plan.schedule.jobs.every(({ end }) => end < 400_000));
      for (const [index, job] of plan.instance.jobs.entries()) {
        const { saving, range } = explain(plan, job.key).laterDue;
        const later = (by: number) => {
          const jobs = plan.instance.jobs.with(index, { ...job, due: job.due + by });
          return (
            linearProgramCost(
              { ...plan.instance, jobs: jobs.map((row) => ({ ...row, baseCost: 0 })) },
              [...jobs.keys()],
            ) ?? NaN
          );
        };
        const by = Math.min(range, 50);
        expect(by).toBeGreaterThan(1e-5);
        expect(later(0) - later(by)).toBeCloseTo(saving * by, 2);
        if (range < 50) expect(later(0) - later(by + 1)).toBeLessThan(saving * (by + 1) - 1e-3);
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 40 });
  });

  test('on numbers that fit no grid', () => {
    const plan = planOfJobs([
      { release: Math.PI, due: 4, maxDuration: Math.E, tardinessCost: 1 / 3 },
      { due: 7, maxDuration: Math.SQRT2, tardinessCost: Math.LN2 },
    ]);
    const { laterDue, earlierRelease } = explain(plan, 1);
    expect(laterDue.saving).toBeCloseTo(1 / 3, 6);
    expect(laterDue.range).toBeCloseTo(Math.PI + Math.E - 4, 4);
    expect(earlierRelease?.saving).toBeCloseTo(1 / 3 + Math.LN2, 6);
    expect(earlierRelease?.range).toBeCloseTo(Math.PI + Math.E + Math.SQRT2 - 7, 4);
  });
});

describe('the words', () => {
  const at = (time: string) => `2027-03-26T${time}`;
  const plan = planOfJobs(
    [
      {
        release: at('08:00'),
        due: at('10:00'),
        maxDuration: 4,
        minDuration: 3,
        speedupCost: 25,
        tardinessCost: 10,
      },
      { due: at('12:00'), maxDuration: 2, minDuration: 1, speedupCost: 50, tardinessCost: 20 },
      { due: at('20:00'), maxDuration: 1, earlinessCost: 2 },
      { due: at('19:00'), maxDuration: 1, lockedStart: at('18:00') },
    ],
    { calendar: calendarOf('Mon-Fri 06:00-22:00'), currency: 'EUR' },
  );
  const wordsFor = (key: number) =>
    explanationWords(explain(plan, key), createFormatter(plan.input, 'en-GB'));

  test('a job held by its release, at full speed', () => {
    expect(wordsFor(1)).toMatchObject({
      place: 'It starts at its release, Fri 26 Mar 08:00, and cannot start sooner.',
      speed:
        'It is sped up as far as it goes, by 1 h, at €25 an hour. Running slower would cost the plan €30 an hour.',
      dueDate: 'A later due date would save €10 an hour, for the first 1 h.',
      release: 'An earlier release would save €30 an hour, for the first 1 h.',
    });
  });

  test('a job that waits for the one before, and is not worth speeding up', () => {
    expect(wordsFor(2)).toMatchObject({
      place: 'It starts as soon as the job before it, “A”, is done.',
      speed:
        'It runs at normal speed. Speeding up would cost €50 an hour and save only €20 an hour.',
      release: '',
    });
  });

  test('a job kept early by a lock, and the locked job', () => {
    expect(wordsFor(3)).toMatchObject({
      place: 'It cannot end later, because the next job, “D”, is locked.',
      dueDate: 'A later due date would save nothing: it would add €2 an hour.',
    });
    expect(wordsFor(4).place).toMatch(/^It is locked/);
  });
});
