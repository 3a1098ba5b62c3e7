import { expect, test } from 'vitest';
import { databaseIn, queryValue, someInput, someRun, testStore } from '../support/stores.ts';

test('a purge takes a deleted scenario’s rows, and leaves an input that another shares', async () => {
  const { scenarios, runs, folder } = await testStore();
  const [shared, own] = [someInput(1), someInput(2)];
  const [kept, doomed] = [scenarios.create('Kept', shared), scenarios.create('Doomed', own)];
  runs.add(doomed.id, someRun(shared));
  runs.publish(doomed.id, runs.add(doomed.id, someRun(someInput(3))).id);
  const run = runs.add(kept.id, someRun(shared));

  expect(() => scenarios.purge(doomed.id)).toThrow(/recovered/);
  scenarios.setDeleted(doomed.id, true);
  scenarios.purge(doomed.id);
  for (const table of ['scenarios', 'runs', 'run_results', 'inputs'])
    expect(queryValue(databaseIn(folder), `SELECT count(*) FROM ${table}`), table).toBe(1);
  expect(runs.get(run.id)).toEqual(run);
});

test('runs are numbered within their scenario, and a deletion renumbers none', async () => {
  const { scenarios, runs } = await testStore();
  const input = someInput();
  const [a, b] = ['A', 'B'].map((name) => scenarios.create(name, input).id);
  const added = [a, b, a, b, b].map((id) => runs.add(id, someRun(input)));
  expect(added.map(({ number }) => number)).toEqual([1, 1, 2, 2, 3]);
  runs.setDeleted(added[3].id, true);
  expect(runs.list(b).map(({ number }) => number)).toEqual([3, 1]);
});
