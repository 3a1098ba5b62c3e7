import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { runOf } from '../core/sample-runs.ts';
import type { RunningApp } from './harness/running-app.ts';

/** Stores a scenario with a run for each name and order. An empty order goes by due date. */
export async function storeRuns(
  app: RunningApp,
  name: string,
  input: ScenarioInput,
  orders: Record<string, number[]>,
) {
  const scenario = await app.call('scenarios.create', { name, input });
  const runs = [];
  for (const [name, keys] of Object.entries(orders)) {
    const order = runOf(input, keys).solution.schedule.jobs.map(({ key }) => key);
    runs.push(await app.call('runs.keep', { scenarioId: scenario.id, order, name }));
  }
  await app.call('preferences.set', { key: 'lastScenario', value: scenario.id });
  return { scenario, runs };
}

export async function reloadAt(app: RunningApp, tab: string) {
  await app.reload();
  await app.page.getByRole('tab', { name: tab }).click();
}
