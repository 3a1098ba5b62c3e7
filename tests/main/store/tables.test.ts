import { expect, test } from 'vitest';
import { databaseIn, queryValue, someInput, someRun, testStore } from '../support/stores.ts';

test('scenarios, runs and preferences come back exactly as they were stored', async () => {
  const store = await testStore();
  const name = `Robert'); DROP TABLE runs; -- Łódź 炉`;
  const scenario = store.scenarios.create(name, someInput());
  const record = { ...someRun(scenario.input), name, note: 'two\nlines' };
  const run = store.runs.add(scenario.id, record);
  store.preferences.set('theme', { dark: [1, null] });
  store.close();

  const reopened = await testStore(store.folder);
  expect(reopened.scenarios.get(scenario.id)).toEqual({ ...scenario, name, input: someInput() });
  expect(reopened.runs.get(run.id)).toEqual({ ...run, ...record });
  expect(reopened.runs.list(scenario.id)).toMatchObject([
    { method: 'manual', total: record.solution.schedule.cost.total },
  ]);
  expect(reopened.preferences.all()).toEqual({ theme: { dark: [1, null] } });
});

test('an input is stored once, and kept only while something has it', async () => {
  const { scenarios, runs, folder } = await testStore();
  const inputCount = () => queryValue(databaseIn(folder), 'SELECT count(*) FROM inputs');
  const { id } = scenarios.create('A', someInput(1));
  scenarios.save(id, 1, someInput(2));
  const run = runs.add(id, someRun(someInput(2)));
  runs.add(id, someRun(someInput(2)));
  expect(inputCount()).toBe(1);

  expect(scenarios.save(id, 2, someInput(3)).inputHash).not.toBe(run.inputHash);
  expect(runs.get(run.id).input).toEqual(someInput(2));
  expect(inputCount()).toBe(2);
});

test('a run is up to date again when the input returns, whatever the order of its keys', async () => {
  const { scenarios, runs } = await testStore();
  const input = someInput();
  const { id } = scenarios.create('A', someInput(2));
  const run = runs.add(id, someRun(input));
  const jobs = input.jobs.map((job) => ({
    ...Object.fromEntries(Object.entries(job).reverse()),
    ...job,
    family: undefined,
  }));
  expect(scenarios.save(id, 1, { ...input, jobs }).inputHash).toBe(run.inputHash);
});

test('two connections never overwrite each other', async () => {
  const first = await testStore();
  const second = await testStore(first.folder);
  const { id, revision } = first.scenarios.create('Shared', someInput(1));
  first.scenarios.save(id, revision, someInput(2));

  expect(() => second.scenarios.save(id, revision, someInput(3))).toThrow(
    expect.objectContaining({ code: 'conflict', message: expect.stringContaining('Shared') }),
  );
  expect(second.scenarios.get(id).input).toEqual(someInput(2));

  first.scenarios.setDeleted(id, true);
  expect(() => second.scenarios.save(id, revision + 1, someInput(3))).toThrow(/deleted/);
});

test('a save that is sent twice is no conflict', async () => {
  const { scenarios } = await testStore();
  const { id } = scenarios.create('A', someInput(1));
  expect(scenarios.save(id, 1, someInput(2))).toEqual(scenarios.save(id, 1, someInput(2)));
});

test('the published mark goes and returns with its run, and never to a stranger', async () => {
  const { scenarios, runs } = await testStore();
  const { id, input } = scenarios.create('A', someInput());
  const run = runs.add(id, someRun(input));
  runs.publish(id, run.id);

  runs.setDeleted(run.id, true);
  expect([runs.list(id), scenarios.summary(id).publishedRunId]).toEqual([[], null]);
  runs.setDeleted(run.id, false);
  expect(scenarios.summary(id).publishedRunId).toBe(run.id);
  expect(() => runs.publish(scenarios.create('B', input).id, run.id)).toThrow(/not in this/);
});
