import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { generateScenario } from '../../../src-core/generator/generate-scenario.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { newRunRecord, solutionOfOrder } from '../../../src-main/app/run-records.ts';
import { withDatabase } from '../../../src-main/store/database.ts';
import { openStore } from '../../../src-main/store/open-store.ts';
import { temporaryFolder } from './temporary-folder.ts';

export const someInput = (seed = 1, jobs = 6) => generateScenario({ kind: 'steady', jobs, seed });

export function someRun(input: ScenarioInput) {
  const solution = solutionOfOrder(
    input,
    input.jobs.map(({ key }) => key),
    [],
  );
  return newRunRecord({ input, settings: null, outcome: 'finished', solution, trace: [] });
}

export async function testStore(folder = temporaryFolder(), migrations?: readonly string[]) {
  const store = await openStore(folder, migrations);
  onTestFinished(store.close);
  return store;
}

export const databaseIn = (folder: string) => join(folder, 'dueline.db');

/** The first value of a query, read behind the store's back. */
export const queryValue = (file: string, sql: string) =>
  withDatabase(file, (db) => db.prepare(sql).pluck().get());
