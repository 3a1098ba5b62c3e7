import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { JobRow } from '../../../../src-core/model/job.ts';
import { Dynasearch } from '../../../../src-core/solver/search/special/dynasearch.ts';
import { specialSearch } from '../../../../src-core/solver/search/special/special-search.ts';
import { finish } from '../../../../src-core/solver/tasks/task.ts';
import { orderCost } from '../../../../src-core/solver/timing/best-times.ts';
import { exhaustiveCost, freshContext } from '../oracles/exhaustive.ts';
import { listedOrder, problemOf, scenarioOf } from '../scenarios.ts';

const lateJob = fc.record({
  maxDuration: fc.nat(12),
  due: fc.integer({ min: -5, max: 60 }),
  tardinessCost: fc.nat(9),
});
const jobsOf = <Job>(job: fc.Arbitrary<Job>, maxLength: number) =>
  fc.array(job, { minLength: 2, maxLength, size: 'max' });

function expectOptimum(jobs: Partial<JobRow>[], work: number) {
  const context = freshContext(problemOf(scenarioOf(jobs)));
  const { problem, best } = context;
  for (const step of specialSearch(context)?.task ?? []) if ((work -= step) < 0) break;
  expect(work).toBeLessThan(0);
  expect([best.cost, orderCost(problem, best.order)]).toEqual(
    Array(2).fill(exhaustiveCost(problem)),
  );
}

test('after a dynasearch descent no swap or insertion helps', async () => {
  await fc.assert(
    fc.property(jobsOf(lateJob, 12), (jobs) => {
      const problem = problemOf(scenarioOf(jobs));
      const descended = Int32Array.from(listedOrder(problem.size));
      const cost = finish(new Dynasearch(problem).descend(descended));
      const order = [...descended];
      const neighbours = order.flatMap((first, i) =>
        order.flatMap((second, k) => [
          order.with(i, second).with(k, first),
          order.toSpliced(i, 1).toSpliced(k, 0, first),
        ]),
      );
      expect(Math.min(...neighbours.map((neighbour) => orderCost(problem, neighbour)))).toBe(cost);
    }),
    { seed: 12, numRuns: 100 },
  );
});

test('iterated dynasearch finds what exhaustive search does', async () => {
  await fc.assert(
    fc.property(jobsOf(lateJob, 6), (jobs) => expectOptimum(jobs, 3e4)),
    { seed: 13, numRuns: 40 },
  );
});

test.each([
  { release: 1 },
  { minDuration: 1, speedupCost: 1 },
  { lockedStart: 0 },
  { earlinessCost: 1, due: 7 },
])('no special search takes a scenario with %o', (cells) => {
  const job = { due: 3, maxDuration: 2 };
  expect(
    specialSearch(freshContext(problemOf(scenarioOf([job, { ...job, ...cells }])))),
  ).toBeNull();
});
