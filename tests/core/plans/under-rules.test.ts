import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkScenario, requireInstance } from '../../../src-core/check/check-scenario.ts';
import { instantText } from '../../../src-core/edit/date-text.ts';
import { promisedEnd } from '../../../src-core/edit/time-cell.ts';
import { createFormatter, unlessRefused } from '../../../src-core/format/formatter.ts';
import { orderFromKeys, runningOrder } from '../../../src-core/model/order.ts';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';
import { planFigures } from '../../../src-core/plans/analysis/plan-figures.ts';
import { explainJob } from '../../../src-core/plans/explain/explain-job.ts';
import { explanationWords } from '../../../src-core/plans/explain/explanation-words.ts';
import { deliverOnTime } from '../../../src-core/plans/what-if/deliver-on-time.ts';
import { lockJobs } from '../../../src-core/plans/what-if/lock-jobs.ts';
import { onlyAddsLocks } from '../../../src-core/plans/what-if/only-adds-locks.ts';
import { planByHand } from '../../../src-core/plans/what-if/plan-by-hand.ts';
import { promiseOrder } from '../../../src-core/plans/what-if/promise-order.ts';
import { scheduleShop, toShop } from '../../../src-core/solver/index.ts';
import { calendarOf } from '../sample-runs.ts';
import { planOfJobs, verify, withCells } from '../small-plans.ts';
import { ruledScenarios } from '../solver/ruled-scenarios.ts';
import { runBest } from '../solver/run-best.ts';

const best = async (input, startOrder) => bestNow(input, startOrder);

function bestNow(input, startOrder = []) {
  const instance = requireInstance(input);
  return runBest(toShop(instance), 1, 1, orderFromKeys(instance, startOrder)).schedule;
}

function bestPlan(rows, settings) {
  const jobs = rows.map((row, index) => ({ key: index + 1, id: 'ABCDEFGH'[index], ...row }));
  const input = newScenarioInput({ jobs, ...settings });
  return { input, instance: requireInstance(input), schedule: bestNow(input) };
}

function forPlans(check, numRuns, untidy = false) {
  const scenarios = ruledScenarios({ minJobs: 2, maxJobs: 5, machines: [0, 3], untidy });
  const property = fc.asyncProperty(scenarios, async (input) => {
    const schedule = unlessRefused(() => bestNow(input));
    fc.pre(schedule !== null);
    await check({ input, instance: requireInstance(input), schedule });
  });
  return fc.assert(property, {
    seed: 13,
    numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns),
    endOnFailure: true,
  });
}

const wordsFor = ({ input, instance, schedule }, key, inMoney = true) =>
  explanationWords(
    explainJob(toShop(instance), schedule, key, inMoney),
    createFormatter(input, 'en-GB'),
  );
const friday = (time) => `2027-03-26T${time}`;
const dated = { calendar: calendarOf('Mon-Fri 06:00-14:00'), currency: 'EUR' };
const machines = [
  { name: 'Slow', speed: 1 },
  { name: 'Fast', speed: 2 },
];

describe('explanations', () => {
  test('each change that is tried agrees with changing the input and timing it again', () =>
    forPlans(({ input, instance, schedule }) => {
      const keys = runningOrder(input, schedule);
      for (const { key } of schedule.jobs) {
        const { worth } = explainJob(toShop(instance), schedule, key, false);
        const costOf = (cells) => {
          const changed = checkScenario(withCells(input, key, cells)).instance;
          const timed = changed && scheduleShop(toShop(changed), orderFromKeys(changed, keys));
          return timed ? expect.closeTo(timed.cost.total - schedule.cost.total, 3) : undefined;
        };
        const { laterDue, noRelease, noLatestEnd, normalSpeed } = worth;
        if (laterDue) {
          const due = instantText(laterDue.due, instance.workingTime.clock);
          expect(laterDue.effect.cost).toEqual(costOf({ due }));
        }
        if (noRelease) expect(noRelease.cost).toEqual(costOf({ release: undefined }));
        if (noLatestEnd) expect(noLatestEnd.cost).toEqual(costOf({ latestEnd: undefined }));
        if (normalSpeed !== undefined)
          expect(normalSpeed?.cost).toEqual(costOf({ minDuration: undefined }));
        expect(JSON.stringify(wordsFor({ input, instance, schedule }, key))).not.toMatch(
          /NaN|undefined|∞/,
        );
      }
    }, 60));

  test('a missed date is a sum, and never a rate', () => {
    const plan = planOfJobs(
      [{ due: friday('09:00'), maxDuration: 4, tardinessCost: 10, missCost: 250 }],
      dated,
    );
    const { late, dueDate } = wordsFor(plan, 1);
    expect(late).toMatch(/even if it ran first.*Missing the date costs €250/);
    expect(dueDate).toBe(
      'Were it due at Fri 26 Mar 10:00, the plan would cost €260 less, with 1 fewer late job.',
    );
  });

  test('a latest end holds a job, and a charge waits for an unbroken stretch', () => {
    const plan = planOfJobs(
      [
        { due: friday('14:00'), latestEnd: friday('10:00'), maxDuration: 2, earlinessCost: 5 },
        { due: friday('14:00'), maxDuration: 6, noPause: true },
      ],
      dated,
    );
    expect(wordsFor(plan, 1)).toMatchObject({
      place: 'It ends at its latest end, Fri 26 Mar 10:00, which no plan may pass.',
      latestEnd: 'With no latest end, the plan would cost €20 less.',
    });
    expect(wordsFor(plan, 2).place).toBe(
      'It cannot pause, so it waits for the first stretch of work that is long enough.',
    );
  });

  test('a late job says what it gave way to, and whether the work exceeds the time', () => {
    const urgent = { due: 6, maxDuration: 4, priority: 'Urgent' };
    expect(wordsFor(planOfJobs([urgent, { due: 6, maxDuration: 3 }]), 2, false).late).toBe(
      'The work due by then takes at least 7, and the time there is comes to 6, so some of it must be late. It gave way to “A” (more urgent).',
    );
    expect(wordsFor(planOfJobs([urgent, { due: 3, maxDuration: 3 }]), 2).late).toBe(
      'It gave way to “A” (dearer to delay).',
    );
  });

  test('under the goal on time, it says why a late job is very late', () => {
    const rows = [
      { due: 2, maxDuration: 2 },
      { due: 9, maxDuration: 7 },
      { due: 2, maxDuration: 1 },
    ];
    expect(wordsFor(planOfJobs(rows, { goal: 'on-time' }), 3).late).toMatch(
      /It gave way to “A”\. Being late already, it then waits for 1 job that can still be on time\.$/,
    );
  });

  test('why this machine', () => {
    const plan = bestPlan(
      [
        { due: 4, maxDuration: 8, tardinessCost: 10 },
        { due: 20, maxDuration: 1, machines: 'Slow' },
      ],
      { machines },
    );
    expect(wordsFor(plan, 1).machine).toBe(
      'The best other machine at about this time is “Slow”. With the job there, the plan would cost 40 more, with 1 more late job.',
    );
    expect(wordsFor(plan, 2).machine).toBe('Only “Slow” can run it.');
  });
});

describe('promises', () => {
  test.each([false, true])(
    'are kept under every rule and on several machines (untidy: %s)',
    (untidy) =>
      forPlans(
        async (plan) => {
          const offers = await promiseOrder(plan, { key: 99, id: 'New', maxDuration: 2 }, best);
          const [late] = plan.schedule.jobs.filter(({ timeLate }) => timeLate > 0);
          const answers = late ? [...offers, await deliverOnTime(plan, late.key, best)] : offers;
          for (const { input, schedule, promised, promisedFor } of answers) {
            verify(input, schedule);
            expect(promisedFor).toBeLessThan(Infinity);
            expect(input.jobs.find(({ key }) => key === promised.key).lockedStart).toBeUndefined();
          }
          expect(offers.some(({ shifts }) => shifts.length === 0)).toBe(true);
          if (late)
            expect(answers.at(-1).promised.timeLate).toBeLessThanOrEqual(late.timeLate + 1 / 60);
        },
        25,
        untidy,
      ),
  );

  test('a job is put on time though the goal would rather have it late', async () => {
    const short = { due: 4, maxDuration: 2 };
    const plan = bestPlan([{ due: 4, maxDuration: 4 }, short, short], { goal: 'on-time' });
    const { promised, effect, input } = await deliverOnTime(plan, 1, best);
    expect([promised.timeLate, effect.lateJobs, input.jobs[0].latestEnd]).toEqual([0, 1, 4]);
  });

  test('the first free slot is on the machine that ends the order soonest', async () => {
    const plan = bestPlan([{ due: 5, maxDuration: 10 }], { machines });
    const offers = await promiseOrder(plan, { key: 9, id: 'New', maxDuration: 3 }, best);
    expect(offers.at(-1)).toMatchObject({ promised: { machine: 'Slow', end: 3 }, shifts: [] });
  });

  test('an end is rounded up, even by less than a millisecond', () => {
    const { workingTime } = planOfJobs([], dated).instance;
    const promised = (end) => promisedEnd({ start: 0, end }, workingTime);
    expect([1, 1 + 1e-8, 100 / 70, 8].map(promised)).toEqual(
      ['07:00', '07:01', '07:26', '14:00'].map(friday),
    );
  });

  test('a promise keeps a bound valid, and taking it back does not', () => {
    const { input } = planOfJobs([{ due: 4, maxDuration: 4 }]);
    const promised = withCells(input, 1, { latestEnd: 9 });
    expect([onlyAddsLocks(input, promised), onlyAddsLocks(promised, input)]).toEqual([true, false]);
  });
});

test('a lock from a plan fixes the machine too', () => {
  const { input, schedule } = bestPlan([{ due: 4, maxDuration: 8 }], { machines });
  expect(lockJobs(input, null, schedule.jobs).jobs[0]).toMatchObject({
    lockedEnd: 4,
    lockedMachine: 'Fast',
  });
});

test('the figures count every machine', () => {
  const changeovers = { rules: [], defaultTime: 1, defaultCost: 0, initialFamily: 'x' };
  const { instance, schedule } = bestPlan(
    [
      { due: 0, maxDuration: 10, machines: 'Slow', family: 'x' },
      { due: 9, maxDuration: 8, machines: 'Fast', family: 'y' },
    ],
    { machines, changeovers },
  );
  expect(planFigures(instance, schedule)).toMatchObject({
    lateJobs: 1,
    timeLate: 10,
    changeovers: 1,
    busy: 15 / 20,
    end: 10,
  });
});

describe('the plan by hand', () => {
  test('runs each day’s families together', () => {
    const changeovers = { rules: [], defaultTime: 1, defaultCost: 0, initialFamily: '' };
    const rows = [...'xyxy'].map((family) => ({ due: '2027-03-26', maxDuration: 1.5, family }));
    const monday = [...'xy'].map((family) => ({ due: '2027-03-29', maxDuration: 1, family }));
    const { jobs } = planByHand(
      planOfJobs([...rows, ...monday], { ...dated, changeovers }).instance,
    );
    expect(jobs.map(({ id }) => id).join('')).toBe('ACBDFE');
  });

  test('does not idle for a release while other work fits', () => {
    const { instance } = planOfJobs([
      { release: 5, due: 6, maxDuration: 1 },
      { due: 7, maxDuration: 4 },
    ]);
    expect(planByHand(instance).cost.total).toBe(0);
  });

  test('keeps every rule', async () => {
    let found = 0;
    await forPlans(({ input, instance }) => {
      const byHand = planByHand(instance);
      if (byHand) verify(input, byHand);
      found += Number(byHand !== null);
    }, 100);
    expect(found).toBeGreaterThan(70);
  });
});
