import { expect, test } from 'vitest';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';
import { compareRuns } from '../../../src-core/plans/compare/compare-runs.ts';
import { frozenPeriod, keptOrderIn, keptPlanOf } from '../../../src-core/plans/steady/kept-plan.ts';
import { isBetter } from '../../../src-core/plans/steady/is-better.ts';
import { upsetOf } from '../../../src-core/plans/steady/upset.ts';
import { someInput } from '../support/stores.ts';
import { ENDLESS, testApp } from '../support/test-app.ts';

const settings = { ...ENDLESS, iterations: 20 };

test.each(['cost', 'on-time'] as const)(
  'on two machines under the goal %s, offers keep to their limits',
  async (goal) => {
    const { call } = await testApp();
    const input = newScenarioInput({
      goal,
      machines: [
        { name: 'Left', speed: 1 },
        { name: 'Right', speed: 2 },
      ],
      jobs: Array.from({ length: 16 }, (_, at) => ({
        key: at + 1,
        id: `J${at}`,
        due: 3 + ((11 * at) % 17),
        maxDuration: 2 + (at % 4),
        tardinessCost: 1 + (at % 3),
      })),
    });
    const { id: scenarioId } = await call('scenarios.create', { name: 'A', input });
    const listed = input.jobs.map(({ key }) => key).toSpliced(8, 0, -1);
    const published = await call('runs.keep', { scenarioId, order: listed, name: '' });
    const instance = requireInstance(input);
    const kept = keptPlanOf(published, instance);
    const [order, frozen] = [
      keptOrderIn(instance, kept),
      frozenPeriod(instance, kept, 2.25, null).jobs,
    ];
    expect(order).toEqual(listed);
    expect(frozen.toSorted((a, b) => a - b)).toEqual([1, 2, 9, 10]);

    let steadier;
    for (const [kind, maxMoves] of [
      ['same', 0],
      ['few', 2],
      ['best', null],
    ] as const) {
      const solution = await call('runs.offer', {
        scenarioId,
        kind,
        settings,
        keep: { order, maxMoves, frozen },
      });
      const { moved } = upsetOf(published, { input, solution });
      const compared = compareRuns(published, { ...published, solution }, input.jobs, 'en').moves;
      expect(moved).toEqual(compared.flatMap(({ id, isReordered }) => (isReordered ? id : [])));
      expect(moved.length).toBeLessThanOrEqual(maxMoves ?? 12);
      const firstOn = (name) =>
        solution.schedule.jobs
          .flatMap(({ key, machine }) => (machine === name ? key : []))
          .slice(0, 2);
      expect([firstOn('Left'), firstOn('Right')]).toEqual([
        [1, 2],
        [9, 10],
      ]);
      if (steadier) expect(isBetter(solution.schedule, steadier.schedule, goal)).toBe(true);
      steadier = solution;
    }
    expect(await call('runs.list', { scenarioId })).toHaveLength(1);
  },
);

test('the chosen offer becomes the run, with the bound that another proved', async () => {
  const { call } = await testApp();
  const { id: scenarioId, input } = await call('scenarios.create', {
    name: 'A',
    input: someInput(1, 20),
  });
  const order = input.jobs.map(({ key }) => key);
  const offer = (kind, maxMoves) =>
    call('runs.offer', { scenarioId, kind, settings, keep: { order, maxMoves } });
  const [same, best] = [await offer('same', 0), await offer('best', null)];
  expect(same.lowerBound).toBeLessThan(best.lowerBound);

  const run = await call('runs.accept', { scenarioId, kind: 'same', name: '' });
  expect(run).toMatchObject({
    settings,
    solution: { schedule: same.schedule, lowerBound: best.lowerBound },
  });
  await expect(call('runs.accept', { scenarioId, kind: 'best', name: '' })).rejects.toThrow(
    /no longer on offer/,
  );

  await offer('same', 0);
  await call('scenarios.save', {
    id: scenarioId,
    revision: 1,
    input: { ...input, jobs: input.jobs.slice(1) },
  });
  await expect(call('runs.accept', { scenarioId, kind: 'same', name: '' })).rejects.toThrow(
    /no longer on offer/,
  );
});

test('a later, weaker solve keeps the bound of an earlier one', async () => {
  const { call, nextEvent } = await testApp();
  const { id: scenarioId } = await call('scenarios.create', { name: 'A', input: someInput(1, 20) });
  const bounds = [];
  for (const method of ['given', 'best', 'given'] as const) {
    await call('runs.solve', { scenarioId, settings: { ...settings, method } });
    await nextEvent('runs.ended');
    bounds.push((await call('runs.list', { scenarioId }))[0].lowerBound);
  }
  expect(bounds[0]).toBeLessThan(bounds[1]);
  expect(bounds[2]).toBe(bounds[1]);
});
