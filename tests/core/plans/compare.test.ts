import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareRuns } from '../../../src-core/plans/compare/compare-runs.ts';
import { verdictWords } from '../../../src-core/plans/compare/verdict-words.ts';
import type { RunRecord } from '../../../src-core/model/run.ts';
import { newScenarioInput, type ScenarioInput } from '../../../src-core/model/scenario.ts';
import { calendarOf, runOf } from '../sample-runs.ts';

const jobs = [...'ABCDEF'].map((id, index) => ({
  key: index + 1,
  id,
  due: 2 * index + 2,
  maxDuration: 2,
}));
const input = newScenarioInput({ jobs });
const keys = jobs.map(({ key }) => key);
const inOrder = runOf(input, keys);

const compare = (first: RunRecord, second: RunRecord) =>
  compareRuns(first, second, first.input.jobs, 'en-GB');
const differences = (first: ScenarioInput, second: ScenarioInput) =>
  compare(runOf(first), runOf(second)).inputs.map(
    ({ subject, property, before, after }) => `${subject} | ${property} | ${before} | ${after}`,
  );

describe('moves', () => {
  test('one job taken to the front is one change of place, and the rest only shift', () => {
    const comparison = compare(inOrder, runOf(input, [4, 1, 2, 3, 5, 6]));
    expect(
      comparison.moves.map(({ id, isReordered, costChange }) => [id, isReordered, costChange]),
    ).toEqual([
      ['D', true, 0],
      ['A', false, 2],
      ['B', false, 2],
      ['C', false, 2],
    ]);
    expect(comparison.costs).toEqual([]);
    expect(verdictWords(comparison)).toBe(
      'B has 3 more late jobs. 1 job changed place, and 3 only shifted in time.',
    );
    const priced = { ...input, currency: 'EUR' };
    expect(verdictWords(compare(runOf(priced, keys), runOf(priced, [4, 1, 2, 3, 5, 6])))).toMatch(
      /^B costs €6 more than A\. B has 3 more late jobs\./,
    );
  });

  test('no fewer jobs could explain the new order', async () => {
    const isRising = (list: number[]) =>
      list.every((key, index) => index === 0 || key > list[index - 1]);
    await fc.assert(
      fc.property(fc.shuffledSubarray(keys, { minLength: 6 }), (order) => {
        const subsets = Array.from({ length: 64 }, (_, mask) =>
          order.filter((_, bit) => mask & (1 << bit)),
        );
        const moved = compare(inOrder, runOf(input, order))
          .moves.filter((move) => move.isReordered)
          .map((move) => move.after.key);
        const stayed = order.filter((key) => !moved.includes(key));
        expect(isRising(stayed)).toBe(true);
        expect(stayed).toHaveLength(
          Math.max(...subsets.filter(isRising).map((subset) => subset.length)),
        );
      }),
      { seed: 2 },
    );
  });

  test('a locked job that keeps its start has not changed place, however many go past it', () => {
    const locked = { ...input, jobs: jobs.with(2, { ...jobs[2], lockedStart: 4 }) };
    const { moves } = compare(runOf(locked, keys), runOf(locked, [3, 1, 2, 4, 5, 6]));
    expect(moves.filter((move) => move.isReordered).map(({ id }) => id)).toEqual(['A', 'B']);
    expect(moves.map(({ id }) => id)).not.toContain('C');
  });

  test('a later plan start does not move a job that keeps its date', () => {
    const startingOn = (start: string) =>
      runOf(
        newScenarioInput({
          calendar: calendarOf('24/7', { start }),
          jobs: [{ key: 1, id: 'A', release: '2027-04-09', due: '2027-04-09', maxDuration: 24 }],
        }),
      );
    expect(verdictWords(compare(startingOn('2027-04-05'), startingOn('2027-04-07')))).toBe(
      'Both have as many late jobs. No job moved.',
    );
  });
});

describe('runs of different scenarios', () => {
  test('match jobs by id, and give each one key', () => {
    const other = newScenarioInput({
      jobs: [
        { ...jobs[1], key: 1 },
        { ...jobs[0], id: 'New', key: 2 },
      ],
    });
    const [first, second] = compare(inOrder, runOf(other, [1, 2])).plans;
    expect(second.schedule.jobs[0]).toMatchObject({ id: 'B', key: 2 });
    expect(first.schedule.jobs.map(({ key }) => key)).not.toContain(second.schedule.jobs[1].key);
    expect(second.instance.jobs.map(({ key }) => key)).toEqual(
      second.schedule.jobs.map(({ key }) => key),
    );
  });

  test('do not subtract one currency from another, or put dates and numbers on one axis', () => {
    const comparison = compare(
      runOf({ ...input, currency: 'PLN' }),
      runOf(newScenarioInput({ currency: 'EUR', calendar: calendarOf('24/7') })),
    );
    expect(comparison.costs.filter(({ change }) => change !== null)).toEqual([]);
    expect(comparison.sharesAxis).toBe(false);
    expect(verdictWords(comparison)).toBe(
      'The costs are in different currencies. They have no job in common.',
    );
  });
});

describe('inputs', () => {
  test('that are equal have no difference', () => {
    expect(differences(input, structuredClone(input))).toEqual([]);
  });

  test('differ in jobs, cells and the order of the list', () => {
    const [a, b, c, d, e] = jobs;
    const edited = [
      b,
      a,
      { ...c, due: 6.001, family: 'Red' },
      { ...d, finished: true },
      e,
      { ...a, key: 9, id: 'G' },
    ];
    expect(differences(input, { ...input, jobs: edited })).toEqual([
      'Job list | Order | A before B | B before A',
      'D | Job | planned | finished',
      'F | Job | planned | not listed',
      'G | Job | not listed | planned',
      'C | Due | 6 | 6.001',
      'C | Family | – | Red',
    ]);
  });

  test('differ in calendar and changeovers', () => {
    const first = newScenarioInput({ calendar: calendarOf('Mon-Fri 6-14') });
    const exceptions = [{ name: 'Easter', kind: 'holiday' as const, from: '2027-03-29', to: '' }];
    const second = {
      ...first,
      calendar: calendarOf('Mon-Sat 6-14', { exceptions }),
      changeovers: {
        ...first.changeovers,
        rules: [
          { from: 'Red', to: 'White', time: 2, cost: 50 },
          { from: 'White', to: 'Red', time: 'never', cost: 50 },
        ],
      },
    };
    expect(differences(first, second)).toEqual([
      'Calendar | Working hours | Mon-Fri 06:00-14:00 | Mon-Sat 06:00-14:00',
      expect.stringMatching(/^Holiday \| Mon,? 29 Mar 2027 \| – \| Easter$/),
      'Changeovers | Red to White | – | time 2, cost 50',
      'Changeovers | White to Red | – | never',
    ]);
  });
});
