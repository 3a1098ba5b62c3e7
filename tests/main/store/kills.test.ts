import { cpSync, existsSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import type { Scenario } from '../../../src-core/contract/scenarios.ts';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { defaultSettings } from '../../../src-core/model/run.ts';
import { writeScenarioFile } from '../../../src-core/scenario-file/scenario-file.ts';
import { openStore } from '../../../src-main/store/open-store.ts';
import { startHostProcess } from '../../e2e/harness/host-process.ts';
import { post, typedCall, type Call } from '../../e2e/harness/requests.ts';
import { databaseIn, queryValue, someInput, someRun } from '../support/stores.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

const KILLS = 100;
const LANES = 2;
const JOBS = 200;

const filedRun = { ...someRun(someInput(1, JOBS)), published: false };
const scenarioFile = Buffer.from(
  writeScenarioFile({ name: 'Imported', input: filedRun.input, runs: [filedRun, filedRun] }),
);

/** What the app has said is stored. */
interface Confirmed {
  revision: number;
  imports: number[];
  runs: Set<number>;
}

/** Revision n of the edited scenario always holds this input. */
const inputAt = (revision: number) => someInput(revision, JOBS);

async function save(call: Call, confirmed: Confirmed) {
  const { revision }: Scenario = await call('scenarios.get', { id: 1 });
  confirmed.revision = (
    await call('scenarios.save', { id: 1, revision, input: inputAt(revision + 1) })
  ).revision;
}

async function importFile(call: Call, confirmed: Confirmed) {
  confirmed.imports.push(
    (await call('files.add-scenario', { base64: scenarioFile.toString('base64') })).id,
  );
}

async function run(call: Call, confirmed: Confirmed) {
  const list = () => call('runs.list', { scenarioId: 1 });
  const before = (await list()).length;
  await call('runs.solve', { scenarioId: 1, settings: { ...defaultSettings(1), method: 'given' } });
  while ((await list()).length === before) await setTimeout(5);
  for (const { id } of await list()) confirmed.runs.add(id);
}

/** A run commits up to three times: an earlier kill's run, its checkpoint, and itself. */
const TARGETS = [
  [save, [1, 2, 3, 5]],
  [importFile, [1, 1, 2, 3]],
  [run, [1, 3, 5, 9]],
] as const;

/** Kills the app as its journal appears or goes for the nth time: inside a commit, or just after. */
async function killDuring(work: typeof save, nth: number, folder: string, confirmed: Confirmed) {
  const host = await startHostProcess(folder);
  const call = typedCall((name, json) => post(host.url, name, json));
  let changes = 0;
  const watcher = watch(folder, (kind, name) => {
    if (kind === 'rename' && name === 'dueline.db-journal' && ++changes === nth)
      void host.stop('SIGKILL');
  });
  try {
    for (;;) await work(call, confirmed);
  } catch (error) {
    if (error instanceof DuelineError || changes < nth) throw error;
  } finally {
    watcher.close();
    await host.stop('SIGKILL');
  }
}

/** Looks at a copy, so that the app's next start has to recover for itself. */
async function expectIntact(folder: string, copy: string, confirmed: Confirmed) {
  rmSync(copy, { recursive: true, force: true });
  cpSync(folder, copy, { recursive: true });
  expect(queryValue(databaseIn(copy), 'PRAGMA integrity_check')).toBe('ok');
  expect(queryValue(databaseIn(copy), 'PRAGMA foreign_key_check')).toBeUndefined();

  const { scenarios, runs, close } = await openStore(copy);
  const { revision, input } = scenarios.get(1);
  expect(revision).toBeGreaterThanOrEqual(confirmed.revision);
  expect(input).toEqual(inputAt(revision));
  const imports = scenarios.all().flatMap(({ id }) => (id === 1 ? [] : id));
  expect(imports).toEqual(expect.arrayContaining(confirmed.imports));
  for (const id of imports) expect(runs.list(id)).toHaveLength(2);
  for (const id of confirmed.runs) expect(runs.get(id).solution.schedule.jobs).toHaveLength(JOBS);
  close();
}

async function killRepeatedly(kills: number) {
  const parent = temporaryFolder();
  const folder = join(parent, 'data');
  const store = await openStore(folder);
  store.scenarios.create('Edited', inputAt(1));
  store.close();

  const confirmed: Confirmed = { revision: 1, imports: [], runs: new Set() };
  let commitsCutShort = 0;
  for (let kill = 0; kill < kills; kill++) {
    const [work, moments] = TARGETS[kill % TARGETS.length];
    await killDuring(work, moments[kill % moments.length], folder, confirmed);
    if (existsSync(`${databaseIn(folder)}-journal`)) commitsCutShort++;
    await expectIntact(folder, join(parent, 'copy'), confirmed);
  }
  return {
    commitsCutShort,
    saves: confirmed.revision - 1,
    imports: confirmed.imports.length,
    runs: confirmed.runs.size,
  };
}

test(
  `${KILLS} kills during saves, imports and runs lose no confirmed write`,
  { timeout: 600_000 },
  async () => {
    const lanes = await Promise.all(
      Array.from({ length: LANES }, () => killRepeatedly(KILLS / LANES)),
    );
    // The kills would prove nothing unless each of these had happened.
    for (const counts of lanes)
      expect(Object.entries(counts).filter(([, count]) => count === 0)).toEqual([]);
  },
);
