import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkScenario, requireInstance } from '../../../src-core/check/check-scenario.ts';
import { convertForm } from '../../../src-core/check/convert-form.ts';
import { generateScenario } from '../../../src-core/generator/generate-scenario.ts';
import { describeIssue } from '../../../src-core/check/issue.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { completeOrder } from '../../../src-core/solver/search/complete-order.ts';
import { scheduleOrder } from '../../../src-core/solver/timing/schedule-order.ts';
import { listedOrder, problemOf, scenarioOf, scenarios } from '../solver/scenarios.ts';

const issuesOf = (input: ScenarioInput) => checkScenario(input).issues.map(describeIssue);
const asListed = (input: ScenarioInput) =>
  scheduleOrder(problemOf(input), listedOrder(input.jobs.length));
const job = { due: 10, maxDuration: 4 };

describe('a job', () => {
  test('takes the documented defaults', () => {
    expect(requireInstance(scenarioOf([job])).jobs[0]).toMatchObject({
      release: 0,
      minDuration: 4,
      baseCost: 0,
      speedupCost: 0,
      tardinessCost: 1,
      earlinessCost: 0,
      resource: null,
    });
  });

  test.each([
    [{ id: ' ' }, /column id: Give the job a name/],
    [{ id: 'J1' }, /column id: An earlier job is also named "J1"/],
    [{ due: 'soon' }, /column due: "soon" is not a number/],
    [{ release: 1e20 }, /column release: .* too large/],
    [{ maxDuration: -1 }, /column max_duration: .* negative/],
    [{ minDuration: 5 }, /column min_duration: .* 5, is above the normal one, 4/],
    [{ minDuration: 3 }, /column speedup_cost: This job can be sped up/],
    [{ minResource: 3, maxResource: 2 }, /column min_resource: .* above the most/],
    [{ lockedEnd: 3 }, /column locked_start: A locked end needs/],
    [{ release: 2, lockedStart: 1 }, /column locked_start: .* before its release/],
    [{ lockedStart: 1, lockedEnd: 2 }, /column locked_end: .* needs at least 4/],
    [{ lockedStart: 1, lockedEnd: 9 }, /column locked_end: .* at most 4/],
  ])('with %o gets one issue that names the place and the cause', (cells, message) => {
    const issues = issuesOf(scenarioOf([job, { ...job, ...cells }]));
    expect(issues).toEqual([expect.stringMatching(message)]);
    expect(issues[0]).toMatch(/^Row 2, /);
  });

  test('that is finished is neither checked nor planned', () => {
    expect(requireInstance(scenarioOf([{ finished: true }, job])).jobs.map(({ id }) => id)).toEqual(
      ['J2'],
    );
  });
});

describe('the resource form', () => {
  const heat = {
    due: 5,
    baseDuration: 10,
    resourceEffect: 3,
    minResource: 0.5,
    maxResource: 2,
    tardinessCost: 4,
    earlinessCost: 1,
  };
  const settings = {
    form: 'resource',
    weights: { resource: 2, tardiness: 3, earliness: 0.5 },
  } as const;

  test('converts as §3.3 says, and the result shows the resource used', () => {
    const input = scenarioOf([heat], settings);
    expect(requireInstance(input).jobs[0]).toMatchObject({
      maxDuration: 8.5,
      minDuration: 4,
      baseCost: 1,
      speedupCost: 2 / 3,
      tardinessCost: 12,
      earlinessCost: 0.5,
    });
    const [planned] = asListed(input)?.jobs ?? [];
    expect(planned.end).toBe(5);
    expect(planned.resource).toBeCloseTo(5 / 3, 12);
    expect(planned.cost.total).toBeCloseTo(2 * (5 / 3), 12);
  });

  test('allows a duration of exactly nothing, and refuses less', () => {
    const drained = { ...heat, baseDuration: 0.3, resourceEffect: 0.1, maxResource: 3 };
    expect(requireInstance(scenarioOf([drained], settings)).jobs[0].minDuration).toBe(0);
    expect(issuesOf(scenarioOf([{ ...drained, maxResource: 3.1 }], settings))).toEqual([
      expect.stringMatching(/max_resource: .* The most is 3\./),
    ]);
  });

  test('and the cost form convert into each other at the same cost', async () => {
    await fc.assert(
      fc.property(scenarios({ maxJobs: 5 }), (input) => {
        if (
          input.jobs.some((row) => row.speedupCost === 0 && row.minDuration !== row.maxDuration)
        ) {
          expect(() => convertForm(input, 'resource')).toThrow(/speed-up that is free/);
          return;
        }
        const converted = convertForm(input, 'resource');
        for (const form of [converted, convertForm(converted, 'cost')]) {
          expect(asListed(form)?.cost.total).toBeCloseTo(asListed(input)?.cost.total ?? NaN, 7);
        }
      }),
      { seed: 11, numRuns: 200 },
    );
  });
});

describe('locks', () => {
  const changeovers = {
    rules: [{ from: 'A', to: 'C', time: 9, cost: 0 }],
    defaultTime: 1,
    defaultCost: 0,
    initialFamily: '',
  };
  const tight = [
    { ...job, family: 'A', lockedStart: 0 },
    { ...job, family: 'C', lockedStart: 10 },
  ];

  test('that overlap are refused, with both jobs named on both rows', () => {
    expect(
      issuesOf(scenarioOf([{ ...job, lockedStart: 3 }, job, { ...job, lockedStart: 0 }])),
    ).toEqual([
      'Row 3, column locked_start: The locks of "J3" and "J1" overlap.',
      'Row 1, column locked_start: The locks of "J3" and "J1" overlap.',
    ]);
  });

  test('with no room for their changeover are refused', () => {
    expect(issuesOf(scenarioOf(tight, { changeovers }))[0]).toMatch(/"J1" and "J2" leave no room/);
    const setUp = { changeovers: { ...changeovers, initialFamily: 'C' } };
    expect(issuesOf(scenarioOf([tight[0]], setUp))[0]).toMatch(/"J1" is locked too soon/);
  });

  test('are kept where a third job makes a quicker way between their families', () => {
    const problem = problemOf(scenarioOf([...tight, { ...job, family: 'B' }], { changeovers }));
    expect(completeOrder(problem, [0, 1, 2])).toEqual([0, 2, 1]);
  });

  test('may begin before the plan start, though nothing else may', () => {
    const input = scenarioOf(
      [
        { ...job, family: 'A', lockedStart: 1 },
        { ...job, family: 'B', release: 0 },
      ],
      { changeovers, start: 20 },
    );
    expect(asListed(input)?.jobs).toMatchObject([
      { start: 1, end: 5 },
      { start: 21, changeoverTime: 1 },
    ]);
  });
});

test('the generator repeats itself for a seed, and only for that seed', () => {
  const make = (seed: number) =>
    generateScenario({ kind: 'shipping', jobs: 30, seed, families: 3 });
  expect(make(1)).toEqual(make(1));
  expect(make(1)).not.toEqual(make(2));
  expect(issuesOf(make(1))).toEqual([]);
});

test.each([
  [0, 'must be above 0'],
  [2e6, 'and 1000000, but is 2000000'],
])('a speed of %d is refused for the right reason', (speed, reason) => {
  const input = { ...scenarioOf([job]), machines: [{ name: 'A', speed }] };
  expect(issuesOf(input).join()).toContain(reason);
});
