import * as fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { generateScenario } from '../../../../src-core/generator/generate-scenario.ts';
import { smoothMarket } from '../../../../src-core/solver/bounds/smooth-market.ts';
import { finish } from '../../../../src-core/solver/tasks/task.ts';
import { orderCost } from '../../../../src-core/solver/timing/best-times.ts';
import { shareTime } from '../../../../src-core/solver/transport/share-time.ts';
import { Transport } from '../../../../src-core/solver/transport/transport.ts';
import { problemOf, runs } from '../scenarios.ts';

const highs = await loadHighs();
const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

test('its prices are worth what HiGHS finds for the same linear program', async () => {
  const lot = fc.record({
    amount: whole(0, 9),
    release: fc.constantFrom(0, 0, 10, 20),
    lateFrom: whole(-5, 45),
    lead: whole(0, 3),
    rate: whole(0, 6),
  });
  await fc.assert(
    fc.property(
      fc.array(lot, { minLength: 4, maxLength: 14, size: 'max' }),
      whole(1, 2),
      (lots, capacity) => {
        const edges = [0, 5, 10, 15, 20, 25, 30, 35, 40];
        const transport = new Transport(lots, edges, capacity);
        finish(transport.solve(Infinity));
        const { prices, middles } = transport;
        const pieces = lots.flatMap(({ release, lateFrom, lead, rate }, j) =>
          edges.flatMap((edge, k) =>
            edge < release
              ? []
              : {
                  j,
                  k,
                  name: `x${j}_${k}`,
                  cost: middles[k] > lateFrom ? rate * (middles[k] - lateFrom + lead) : 0,
                },
          ),
        );
        const sumOf = (some: typeof pieces) => some.map(({ name }) => name).join(' + ');
        const program = [
          'Minimize',
          pieces.map(({ name, cost }) => `${cost} ${name}`).join('\n+ '),
          'Subject To',
          ...lots.map(
            ({ amount }, job) => `${sumOf(pieces.filter(({ j }) => j === job))} = ${amount}`,
          ),
          ...edges.slice(1).flatMap((_, period) => {
            const own = pieces.filter(({ k }) => k === period);
            return own.length > 0 ? `${sumOf(own)} <= ${5 * capacity}` : [];
          }),
          'End',
        ];
        const paid = lots.map(
          ({ amount }, job) =>
            amount *
            Math.min(...pieces.filter(({ j }) => j === job).map(({ k, cost }) => cost + prices[k])),
        );
        const worth = paid.reduce((a, b) => a + b) - 5 * capacity * prices.reduce((a, b) => a + b);
        expect(worth).toBeCloseTo(highs.solve(program.join('\n')).ObjectiveValue, 6);
      },
    ),
    runs(60),
  );
});

test.each([400, 2500])(
  'for %i jobs with lateness alone, its order and its bound lie close together',
  (count) => {
    const input = generateScenario({ kind: 'overload', jobs: count, seed: 1 });
    const jobs = input.jobs.map((job) => ({
      ...job,
      release: 0,
      minDuration: job.maxDuration,
      earlinessCost: 0,
    }));
    const problem = problemOf({ ...input, jobs });
    const end = problem.maxDuration.reduce((sum, length) => sum + length, problem.start);
    const shared = finish(shareTime(problem, { end, capacity: 1, work: 2e8 }));
    if (!shared) return expect.unreachable();
    expect(shared.order.toSorted((a, b) => a - b)).toEqual([...jobs.keys()]);
    const found = {
      order: Int32Array.from(shared.order),
      cost: orderCost(problem, shared.order),
      bound: 0,
    };
    finish(smoothMarket(problem, shared).settle(found));
    expect(found.bound).toBeLessThanOrEqual(found.cost);
    expect(found.bound).toBeGreaterThan(0.85 * found.cost);
  },
);
