import type { Page } from '@playwright/test';
import type { JobField } from '../../src-core/model/job.ts';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { expect } from './harness/fixtures.ts';
import type { RunningApp } from './harness/running-app.ts';

export const THREE_JOBS = newScenarioInput({
  jobs: [
    { key: 1, id: 'Axle', due: 30, maxDuration: 4 },
    { key: 2, id: 'Bolt', due: 10, maxDuration: 5 },
    { key: 3, id: 'Cog', due: 20, maxDuration: 6 },
  ],
});

export function cell(page: Page, row: number, column: string) {
  return page.locator(`.ag-row[row-index="${row}"] [col-id="${column}"]`);
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

export async function typeIn(page: Page, row: number, column: string, text: string) {
  await cell(page, row, column).click();
  await page.keyboard.type(`${text}\n`);
}

/** The scenario as stored, once the window says that it is. */
export async function savedInput(app: RunningApp, id: number) {
  await expect(app.page.getByTestId('save-state')).toHaveText('Saved');
  return (await app.call('scenarios.get', { id })).input;
}

export async function savedColumn(app: RunningApp, id: number, field: JobField) {
  return (await savedInput(app, id)).jobs.map((job) => job[field]);
}
