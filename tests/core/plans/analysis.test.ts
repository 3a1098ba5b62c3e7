import { lanesOf } from '../../../src-core/plans/analysis/lanes.ts';
import { expect, test } from 'vitest';
import { accumulatedCost } from '../../../src-core/plans/analysis/accumulated-cost.ts';
import { costBreakdown } from '../../../src-core/plans/analysis/cost-breakdown.ts';
import { jobsWantedIn, machineLoad } from '../../../src-core/plans/analysis/machine-load.ts';
import {
  costliestJobs,
  lateJobs,
  plannedJobs,
} from '../../../src-core/plans/analysis/planned-jobs.ts';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import { createTimeAxis } from '../../../src-core/format/time-axis.ts';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { generateScenario, SCENARIO_KINDS } from '../../../src-core/generator/generate-scenario.ts';
import { newScenarioInput, type ScenarioInput } from '../../../src-core/model/scenario.ts';
import { calendarOf, runOf, shopScenario } from '../sample-runs.ts';

function analyse(input: ScenarioInput, keys?: number[]) {
  const instance = requireInstance(input);
  const { schedule } = runOf(input, keys).solution;
  const jobs = plannedJobs(instance, schedule);
  const format = createFormatter(input, 'en-GB');
  const lanes = lanesOf(instance, jobs);
  return { instance, lanes, schedule, jobs, format, periods: machineLoad(instance, lanes, format) };
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** Three days' work, all released and due on Monday. */
const rush = analyse(
  newScenarioInput({
    calendar: calendarOf('Mon-Fri 06:00-14:00', { start: '2027-04-05' }),
    jobs: [
      { key: 1, id: 'A', maxDuration: 8, due: '2027-04-05', baseCost: 500 },
      { key: 2, id: 'B', maxDuration: 8, due: '2027-04-05', tardinessCost: 10 },
      { key: 3, id: 'C', maxDuration: 8, due: '2027-04-05', tardinessCost: 1 },
    ],
  }),
  [1, 2, 3],
);

test('the breakdown has each part in use, with its share and its jobs', () => {
  expect(costBreakdown(rush.schedule)).toEqual([
    { part: 'base', amount: 500, share: 500 / 596, jobCount: 1 },
    { part: 'tardiness', amount: 96, share: 96 / 596, jobCount: 2 },
  ]);
});

test('jobs are ranked by the cost that planning can change', () => {
  expect(costliestJobs(rush.jobs).map(({ id }) => id)).toEqual(['B', 'C']);
  expect(lateJobs(rush.jobs).map(({ id }) => id)).toEqual(['B', 'C']);
});

test('cost accumulates as each job ends', () => {
  const points = accumulatedCost(rush.jobs, createTimeAxis(rush.format));
  expect(
    points.map(({ at, cost }) => [new Date(at).toISOString().slice(5, 13), cost.total]),
  ).toEqual([
    ['04-05T12', 500],
    ['04-06T12', 580],
    ['04-07T12', 596],
  ]);
});

test('the overload shows on the day the work is due, and the plan spreads it', () => {
  expect(rush.periods).toMatchObject([
    { from: { label: 'Mon 5 Apr' }, capacity: 8, load: 24, overload: 16, planned: 8 },
    { from: { label: 'Tue 6 Apr' }, capacity: 8, load: 0, overload: 0, planned: 8 },
    { from: { label: 'Wed 7 Apr' }, capacity: 8, load: 0, overload: 0, planned: 8 },
  ]);
  expect(
    rush.periods.map((period) => jobsWantedIn(rush.instance, rush.lanes, period).length),
  ).toEqual([3, 0, 0]);
});

test.each(SCENARIO_KINDS)(
  'periods hold all of the %s work, and no plan exceeds capacity',
  (kind) => {
    for (const input of [
      generateScenario({ kind, jobs: 60, seed: 5, families: 3 }),
      shopScenario(300, kind),
    ]) {
      const { jobs, periods } = analyse(input);
      expect(sum(periods.map(({ load }) => load))).toBeCloseTo(
        sum(jobs.map(({ job }) => job.maxDuration)),
      );
      expect(sum(periods.map(({ planned }) => planned))).toBeCloseTo(
        sum(jobs.map((job) => job.end - job.start + job.changeoverTime)),
      );
      expect(periods.filter(({ planned, capacity }) => planned > capacity + 1e-6)).toEqual([]);
    }
  },
);

test('a plan with no work has no periods', () => {
  expect(analyse(newScenarioInput()).periods).toEqual([]);
  expect(
    analyse(newScenarioInput({ jobs: [{ key: 1, id: 'A', due: 0, maxDuration: 0 }] })).periods,
  ).toEqual([]);
});
