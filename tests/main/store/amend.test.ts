import { expect, test } from 'vitest';
import { changesBetween } from '../../../src-core/edit/input-changes.ts';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';
import { openStore } from '../../../src-main/store/open-store.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const jobs = [1, 2, 3, 4, 5].map((key) => ({
  key,
  id: `J${key}`,
  maxDuration: key,
  details: { Customer: `C${key}` },
}));
const before = newScenarioInput({
  jobs,
  columns: [{ name: 'Customer', shown: true }],
  goal: 'on-time',
});

async function stored() {
  const folder = temporaryFolder();
  const store = await openStore(folder);
  const { id, inputHash } = store.scenarios.create('Week', before);
  const amend = (after) =>
    store.scenarios.amend(id, inputHash, JSON.parse(JSON.stringify(changesBetween(before, after))));
  return { folder, store, id, inputHash, amend };
}

test('an edit sends the rows and settings that it touched, and no others', () => {
  const edited = { ...jobs[2], due: 9 };
  const changes = changesBetween(before, {
    ...before,
    currency: 'EUR',
    jobs: jobs.with(2, edited),
  });
  expect(changes.jobs).toEqual([[0, 2], edited, [3, 5]]);
  expect(changes.settings).toEqual({ currency: 'EUR' });
});

test.each([
  ['an edited row', { jobs: jobs.with(1, { due: 3, ...jobs[1] }) }],
  ['moved, removed and new rows', { jobs: [jobs[4], { key: 9, id: 'New' }, jobs[0], jobs[1]] }],
  ['no rows', { jobs: [] }],
  ['a setting added and one removed', { goal: undefined, noPause: true }],
])('%s: the changes store the same as the whole input', async (_, edit) => {
  const { folder, store, id, amend } = await stored();
  const after = { ...before, ...edit };
  const amended = amend(after);
  store.close();
  const reopened = await openStore(folder);
  expect(reopened.scenarios.get(id).input).toEqual(after);
  const { inputHash, planHash } = reopened.scenarios.create('Whole', after);
  expect(amended).toMatchObject({ inputHash, planHash, revision: 2 });
  reopened.close();
});

test('changes that do not fit, or build on another input, store nothing', async () => {
  const { store, id, inputHash, amend } = await stored();
  expect(() => amend({ ...before, columns: [] })).toThrow('"Customer" is not among the columns');
  expect(() => amend({ ...before, jobs: [...jobs, jobs[0]] })).toThrow('share a key');
  const tooFar = { ...changesBetween(before, before), jobs: [[0, 6]] };
  expect(() => store.scenarios.amend(id, inputHash, tooFar)).toThrow('no row 6');
  expect(store.scenarios.get(id)).toMatchObject({ revision: 1, input: before });

  store.scenarios.save(id, 1, { ...before, jobs: jobs.toReversed() });
  expect(amend({ ...before, jobs: jobs.slice(1) })).toBeNull();
  expect(store.scenarios.get(id).input.jobs).toEqual(jobs.toReversed());
  store.close();
});
