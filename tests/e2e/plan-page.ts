import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { newScenarioInput, type ScenarioInput } from '../../src-core/model/scenario.ts';
import { expect } from './harness/fixtures.ts';
import type { RunningApp } from './harness/running-app.ts';

export const MARKUP = '<img src=x>';

/** Small enough to check by hand. The best order is Axle, Boom, the third, Drum, and costs €4. */
export const WORKSHOP = newScenarioInput({
  currency: 'EUR',
  jobs: [
    { key: 1, id: 'Axle', due: 4, maxDuration: 4, tardinessCost: 10 },
    { key: 2, id: 'Boom', due: 5, maxDuration: 3, tardinessCost: 2 },
    {
      key: 3,
      id: MARKUP,
      due: 12,
      maxDuration: 5,
      tardinessCost: 5,
      minResource: 7,
      maxResource: 7,
    },
    { key: 4, id: 'Drum', due: 16, maxDuration: 2, lockedStart: 13 },
  ],
});

export function planPage(page: Page) {
  const chart = page.getByRole('listbox', { name: 'Jobs in running order' });
  const row = (name: string) => chart.getByRole('option').filter({ hasText: name });
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  return {
    chart,
    row,
    button,
    names: chart.getByTestId('job-name'),
    name: (name: string) => row(name).getByTestId('job-name'),
    total: page.getByTestId('total-cost'),
    moveNote: page.getByTestId('move-note'),
    jobPanel: page.getByRole('region', { name: 'Selected job' }),
    whatIf: page.getByRole('region', { name: 'What if' }),
    async expectAccessible() {
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const serious = violations.filter(
        ({ impact }) => impact === 'serious' || impact === 'critical',
      );
      expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
        [],
      );
    },
  };
}

/** Shows the Plan tab with a run of the jobs as listed. */
export async function openPlan(app: RunningApp, input: ScenarioInput = WORKSHOP) {
  const { id } = await app.call('scenarios.create', { name: 'Workshop', input });
  const order = input.jobs.map(({ key }) => key);
  await app.call('runs.keep', { scenarioId: id, order, name: 'As listed' });
  await app.reload();
  await app.page.getByRole('tab', { name: 'Plan' }).click();
  return {
    ...planPage(app.page),
    stored: async () => (await app.call('scenarios.get', { id })).input,
    runs: () => app.call('runs.list', { scenarioId: id }),
    /** Waits for this many runs in all, and for the window to have caught up. */
    async expectRuns(count: number) {
      await expect.poll(() => app.call('runs.list', { scenarioId: id })).toHaveLength(count);
      await expect(planPage(app.page).button('Optimise')).toBeVisible();
    },
  };
}
