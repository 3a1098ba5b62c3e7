import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkScenario, requireInstance } from '../../../src-core/check/check-scenario.ts';
import { convertForm } from '../../../src-core/check/convert-form.ts';
import { describeIssue } from '../../../src-core/check/issue.ts';
import { changeUnit } from '../../../src-core/edit/change-unit.ts';
import { defaultCalendar } from '../../../src-core/edit/default-calendar.ts';
import { productsWithoutRate } from '../../../src-core/model/products.ts';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';
import { toProblem } from '../../../src-core/solver/problem/to-shop.ts';
import { scheduleAsListed } from '../edit/schedule-as-listed.ts';

const scenario = (jobs, settings = {}) =>
  newScenarioInput({ jobs: jobs.map((job, key) => ({ key, id: `J${key}`, ...job })), ...settings });
const checked = (jobs, settings = {}) => requireInstance(scenario(jobs, settings)).jobs;
const mistakes = (jobs, settings = {}) =>
  checkScenario(scenario(jobs, settings)).issues.map(describeIssue);
const products = [{ name: 'Bracket', rate: 40, family: 'Steel' }, { name: 'Lid' }];

describe('time on the machine', () => {
  test('a setup adds to both durations, and is not sped up', () => {
    const rush = {
      due: 0,
      maxDuration: 6,
      minDuration: 4,
      speedupCost: 1,
      tardinessCost: 9,
      setupTime: 0.75,
    };
    expect(scheduleAsListed(scenario([rush])).jobs).toMatchObject([
      { start: 0, end: 4.75, timeSaved: 2 },
    ]);
  });

  test('a finished quantity shortens the run, and leaves the setup', () => {
    const job = {
      maxDuration: 8,
      minDuration: 4,
      speedupCost: 1,
      setupTime: 1,
      quantity: 400,
      finishedQuantity: 300,
    };
    expect(checked([job])).toMatchObject([{ maxDuration: 3, minDuration: 2 }]);
  });

  test('a product gives its rate and family to the jobs that have none', () => {
    const jobs = [
      { product: ' bracket', quantity: 100 },
      { product: 'Bracket', quantity: 100, maxDuration: 7, family: 'Zinc' },
    ];
    expect(checked(jobs, { products })).toMatchObject([
      { maxDuration: 2.5, family: 'Steel' },
      { maxDuration: 7, family: 'Zinc' },
    ]);
  });

  test('products are listed as lacking a rate only where an open job needs one', () => {
    const jobs = [
      ...['Lid', 'Cap', 'CAP', 'Bracket'].map((product) => ({ product, quantity: 5 })),
      { product: 'Timed', quantity: 5, maxDuration: 1 },
      { product: 'Held', quantity: 5, onHold: true },
    ];
    expect(productsWithoutRate(scenario(jobs, { products }))).toEqual(['Lid', 'Cap']);
  });
});

test('a priority gives its late cost to the jobs that have none, and their urgency to all', () => {
  const priorities = [
    { name: '1', lateCost: 50 },
    { name: 'normal', lateCost: 2 },
  ];
  const cells = [
    { priority: '1' },
    { priority: 'HIGH' },
    {},
    { priority: '1', tardinessCost: 0.5 },
    { priority: '?', tardinessCost: 4 },
  ];
  const jobs = checked(
    cells.map((job) => ({ due: 1, maxDuration: 1, ...job })),
    { priorities },
  );
  expect(jobs.map((job) => job.tardinessCost)).toEqual([50, 3, 2, 0.5, 4]);
  expect(jobs.map((job) => job.urgency)).toEqual([50, 3, 2, 50, 2]);
});

test('only open jobs are checked and planned', () => {
  const closed = [
    { finished: true },
    { cancelled: true },
    { onHold: true },
    { quantity: 5, finishedQuantity: 6 },
  ];
  expect(checked([...closed, { maxDuration: 1, onHold: false }]).map(({ id }) => id)).toEqual([
    'J4',
  ]);
});

test.each([
  [{ maxDuration: 1, priority: 'Soonish' }, /column priority: "Soonish" has no late cost/],
  [{ product: 'Lid', quantity: 5 }, /column max_duration: "Lid" has no rate/],
  [{ product: 'Bracket' }, /column quantity: Enter a quantity/],
  [{ product: 'Bracket', quantity: 'lots' }, /column quantity: "lots" is not a number/],
  [{ maxDuration: 1, finishedQuantity: 3 }, /column quantity: Enter the whole quantity/],
  [{ maxDuration: 1, setupTime: -1 }, /column setup_time: This cannot be negative/],
  [{ maxDuration: 1, onHold: 'maybe' }, /column on_hold: "maybe" is neither yes nor no/],
])('%o is one mistake', (job, message) => {
  expect(mistakes([job], { products })).toEqual([expect.stringMatching(message)]);
});

test('a quantity that only describes its job may be anything', () => {
  expect(mistakes([{ maxDuration: 1, quantity: '3 pallets' }])).toEqual([]);
});

test('mistakes in the tables are named', () => {
  const tables = {
    priorities: [{ name: 'A', lateCost: -1 }],
    products: [{ name: 'Lid', rate: 0 }, { name: 'lid' }],
  };
  expect(mistakes([], tables).join(' ')).toMatch(
    /priority "A" must lie.*"Lid" is listed twice.*"Lid" must be above 0/,
  );
});

describe('a job with no due date', () => {
  const undated = { maxDuration: 10 / 3, tardinessCost: 9, earlinessCost: 9 };

  test('is never early or late, wherever it runs', () => {
    const { jobs, cost } = scheduleAsListed(
      scenario([undated, { due: 50, maxDuration: 2, earlinessCost: 1 }, undated]),
    );
    expect(jobs.map(({ timeLate, timeEarly }) => timeLate + timeEarly)).toEqual([0, 0, 0]);
    expect([jobs[0].start, jobs[2].start, cost.total]).toEqual([0, 50, 0]);
  });

  test('stretches no horizon', () => {
    const { due } = toProblem(
      requireInstance(scenario([{ maxDuration: 1 }, { due: 7, maxDuration: 2 }])),
    );
    expect(due[0]).toBe(due[1]);
  });
});

test('another unit or form leaves every cost as it was', async () => {
  const row = fc.record(
    {
      due: fc.constantFrom('2027-03-01T08:00', '2027-03-01T15:00'),
      product: fc.constant('Bracket'),
      quantity: fc.integer({ min: 50, max: 400 }),
      finishedQuantity: fc.nat(49),
      setupTime: fc.constantFrom(0.25, 1),
      priority: fc.constantFrom('High', 'Low', 'A'),
      tardinessCost: fc.nat(9),
      onHold: fc.boolean(),
    },
    { requiredKeys: ['product', 'quantity'] },
  );
  const calendar = defaultCalendar(Date.UTC(2027, 2, 1) / 86_400_000, 'UTC');
  await fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 6 }), (jobs) => {
      const input = scenario(jobs, {
        calendar,
        products,
        priorities: [{ name: 'A', lateCost: 7 }],
      });
      const costOf = (each) => scheduleAsListed(each).cost.total;
      const inMinutes = changeUnit(input, { unit: 'minutes', hoursPerDay: 8 });
      const asResource = convertForm(input, 'resource');
      for (const other of [inMinutes, asResource, convertForm(asResource, 'cost')])
        expect(costOf(other)).toBeCloseTo(costOf(input), 4);
    }),
    { seed: 12, numRuns: 60 },
  );
});
