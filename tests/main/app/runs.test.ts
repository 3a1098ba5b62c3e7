import { expect, test } from 'vitest';
import { generateScenario } from '../../../src-core/generator/generate-scenario.ts';
import { defaultSettings } from '../../../src-core/model/run.ts';
import { someInput, someRun } from '../support/stores.ts';
import { ENDLESS, testApp } from '../support/test-app.ts';

const large = generateScenario({ kind: 'overload', jobs: 1_000, seed: 1 });

test('a solve is stored with its own input, and a kept order inherits its bound', async () => {
  const { call, nextEvent } = await testApp();
  const input = someInput(1, 20);
  const { id: scenarioId, inputHash } = await call('scenarios.create', { name: 'A', input });
  const order = input.jobs.map(({ key }) => key);
  const alone = await call('runs.keep', { scenarioId, order, name: '' });

  const settings = { ...ENDLESS, iterations: 20 };
  await call('runs.solve', { scenarioId, settings });
  const { runId, error } = await nextEvent('runs.ended');
  const run = await call('runs.get', { id: Number(runId) });
  expect({ ...run, error }).toMatchObject({
    input,
    inputHash,
    settings,
    outcome: 'finished',
    error: null,
  });

  const kept = await call('runs.keep', { scenarioId, order, name: 'Mine' });
  expect(kept.solution.lowerBound).toBe(
    Math.max(run.solution.lowerBound, alone.solution.lowerBound),
  );
  expect(kept.solution.schedule.jobs.map(({ key }) => key)).toEqual(order);
  await expect(call('runs.keep', { scenarioId, order: order.slice(1), name: '' })).rejects.toThrow(
    /jobs have changed/,
  );
});

test('a lock keeps the bound of the run that it was set in', async () => {
  const { call, nextEvent } = await testApp();
  const { id, input } = await call('scenarios.create', { name: 'A', input: someInput(1, 20) });
  await call('runs.solve', { scenarioId: id, settings: { ...ENDLESS, iterations: 20 } });
  const run = await call('runs.get', { id: Number((await nextEvent('runs.ended')).runId) });
  const planned = run.solution.schedule.jobs;
  const { key, start: lockedStart, end: lockedEnd } = planned[0];
  const jobs = input.jobs.map((job) =>
    job.key === key ? { ...job, lockedStart, lockedEnd } : job,
  );
  await call('scenarios.save', { id, revision: 1, input: { ...input, jobs } });

  const kept = await call('runs.keep', {
    scenarioId: id,
    order: planned.map((job) => job.key),
    name: '',
    basedOn: run.id,
  });
  expect(kept.solution.lowerBound).toBeGreaterThanOrEqual(run.solution.lowerBound);
});

test('a bound is not inherited across any other edit', async () => {
  const { call } = await testApp();
  const { id, input } = await call('scenarios.create', { name: 'A', input: someInput(1, 20) });
  const keep = () =>
    call('runs.keep', {
      scenarioId: id,
      order: input.jobs.map(({ key }) => key),
      name: '',
      basedOn: 1,
    });
  const before = await keep();
  const jobs = input.jobs.map((job) => ({ ...job, earlinessCost: 0, baseCost: 0 }));
  await call('scenarios.save', { id, revision: 1, input: { ...input, jobs } });
  const { solution } = await keep();
  expect(solution.lowerBound).toBeLessThan(before.solution.lowerBound);
  expect(solution.lowerBound).toBe(someRun({ ...input, jobs }).solution.lowerBound);
});

test('Stop keeps the best so far, and shutting down marks it as interrupted', async () => {
  const { app, call, nextEvent, folder } = await testApp();
  const { id: scenarioId } = await call('scenarios.create', { name: 'A', input: large });
  await call('runs.solve', { scenarioId, settings: ENDLESS });
  await expect(call('runs.solve', { scenarioId, settings: ENDLESS })).rejects.toThrow(/already/);
  await expect(call('backups.restore', { id: 1 })).rejects.toThrow(/Stop optimising/);
  await call('runs.stop', { scenarioId });
  await nextEvent('runs.ended');
  await call('runs.solve', { scenarioId, settings: ENDLESS });
  await app.close();

  const [second, first, ...others] = await (
    await testApp(folder)
  ).call('runs.list', { scenarioId });
  expect([first.outcome, second.outcome, others]).toEqual(['stopped', 'interrupted', []]);
  expect(second.total).toBeLessThanOrEqual(first.total);
});

test('input with a mistake is saved, and refused by the solver with its place', async () => {
  const { call } = await testApp();
  const input = { ...someInput(), jobs: [{ key: 1, id: 'J1', due: 'soon', maxDuration: 2 }] };
  const { id: scenarioId } = await call('scenarios.create', { name: 'A', input });
  await expect(
    call('runs.solve', { scenarioId, settings: defaultSettings(1) }),
  ).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringMatching(/due/i),
  });
});
