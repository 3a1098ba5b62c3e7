import { describe, expect, test } from 'vitest';
import { requireInstance } from '../../../../src-core/check/check-scenario.ts';
import {
  generateScenario,
  SCENARIO_KINDS,
} from '../../../../src-core/generator/generate-scenario.ts';
import { toShop } from '../../../../src-core/solver/index.ts';
import { runBest } from '../run-best.ts';
import { scenarioOf } from '../scenarios.ts';

const solve = (jobs, settings = {}, iterations = 2) =>
  runBest(toShop(requireInstance(scenarioOf(jobs, settings))), iterations);
const ids = ({ schedule }) => schedule.jobs.map(({ id }) => id);
const changeovers = { rules: [], defaultTime: 1, defaultCost: 0, initialFamily: '' };

describe('among plans of equal cost', () => {
  test('it takes the least changeover time, where no simple grouping is on time', () => {
    // One job of each family must run at once, and then each family can be made in one go.
    const jobs = Array.from({ length: 30 }, (_, k) => ({
      maxDuration: 2,
      due: k < 3 ? 2 + 3 * k : 100 + k,
      family: 'ABC'[k % 3],
    }));
    const solution = solve(jobs, { changeovers });
    expect(solution).toMatchObject({ status: 'optimal', lowerBound: 0 });
    expect(solution.schedule.jobs.filter(({ changeoverTime }) => changeoverTime > 0)).toHaveLength(
      4,
    );
  });

  test('urgent work comes first, then that due soonest, and undated work last', () => {
    const jobs = [{}, { due: 90 }, { due: 80 }, { due: 99, priority: 'Urgent' }, { due: 1 }].map(
      (job) => ({ ...job, maxDuration: 1 }),
    );
    expect(ids(solve(jobs))).toEqual(['J5', 'J4', 'J3', 'J2', 'J1']);
  });
});

/** For each count of jobs on time, the least time that they take (Lawler and Moore). */
function fewestLate(jobs) {
  let least = [0];
  for (const { due, maxDuration } of jobs.toSorted((a, b) => a.due - b.due)) {
    least = [...least, Infinity].map((time, count) => {
      const end = least[count - 1] + maxDuration;
      return end <= due ? Math.min(time, end) : time;
    });
  }
  return jobs.length - least.findLastIndex(Number.isFinite);
}

test.each(SCENARIO_KINDS)(
  'with no releases or changeovers, on-time has and proves the fewest late of 200 %s jobs',
  (kind) => {
    const jobs = generateScenario({ kind, jobs: 200, seed: 3 }).jobs.map(
      ({ due, maxDuration, tardinessCost }) => ({ due, maxDuration, tardinessCost }),
    );
    const { schedule, fewestLate: proven } = solve(jobs, { goal: 'on-time' }, 1);
    expect([schedule.jobs.filter(({ timeLate }) => timeLate > 0).length, proven]).toEqual([
      fewestLate(jobs),
      fewestLate(jobs),
    ]);
  },
);

describe('latest ends that cannot all be kept', () => {
  const easy = Array.from({ length: 40 }, (_, k) => ({
    maxDuration: 1,
    due: k,
    latestEnd: 500 + k,
  }));

  test('only the jobs in conflict are named', () => {
    const tight = [
      { release: 100, maxDuration: 3, latestEnd: 106, family: 'A' },
      { release: 100, maxDuration: 3, latestEnd: 106, family: 'B' },
    ];
    expect(() => solve([...easy, ...tight], { changeovers })).toThrow(
      /proven.*latest ends of “J41” and “J42” cannot both/,
    );
  });

  test('too much work is proven at any size', () => {
    const jobs = Array.from({ length: 60 }, () => ({ maxDuration: 2, latestEnd: 59 }));
    expect(() =>
      solve(jobs, {
        machines: [
          { name: 'A', speed: 1 },
          { name: 'B', speed: 1 },
        ],
      }),
    ).toThrow(/proven.*and 48 more cannot all/);
  });

  test('where nothing is proven, it says so', () => {
    // The changeovers are what does not fit, and no few jobs show that.
    const jobs = Array.from({ length: 30 }, (_, k) => ({
      maxDuration: 1,
      latestEnd: 58,
      family: `F${k}`,
    }));
    expect(() => solve(jobs, { changeovers }, 1)).toThrow(/No possible plan was found in the time/);
  });
});
