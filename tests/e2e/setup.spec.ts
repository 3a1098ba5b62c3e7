import type { Page } from '@playwright/test';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { expect, test } from './harness/fixtures.ts';
import { cell, press, savedInput, THREE_JOBS, typeIn } from './job-grid.ts';

const showTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function enter(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).last().fill(text);
  await press(page, 'Tab');
}

test('a planner sets up shifts, locks a job and replans', async ({ app, page }) => {
  const jobs = [
    { key: 1, id: 'Axle', due: 4, maxDuration: 4, tardinessCost: 100, family: 'Steel' },
    { key: 2, id: 'Bolt', due: 8, maxDuration: 6, tardinessCost: 10, family: 'Brass' },
    { key: 3, id: 'Cog', due: 200, maxDuration: 2, family: 'Steel' },
  ];
  const { id } = await app.seed('Lathe', newScenarioInput({ jobs }));
  const runCount = async () => (await app.call('runs.list', { scenarioId: id })).length;

  await showTab(page, 'Setup');
  await page.getByRole('radio', { name: 'Dates' }).click();
  await enter(page, 'Plan start', '26/03/2027 06:00');
  await button(page, 'Convert').click();
  await page.getByLabel('Time zone').selectOption('Europe/Warsaw');
  await expect(page.getByText('A night or a weekend off makes no job later')).toBeVisible();
  await button(page, 'Remove shift').click();
  await expect(page.getByRole('alert')).toContainText('no working time');
  await button(page, 'Add shift').click();
  await enter(page, 'To', '2pm');
  await button(page, 'Add exception').click();
  await enter(page, 'From', '29/03/2027');
  await enter(page, 'Changeover time from Steel to Brass', '1:00');

  await showTab(page, 'Jobs');
  await page.getByRole('button', { name: 'Columns' }).click();
  await page.getByRole('checkbox', { name: 'Locked start' }).check();
  await press(page, 'Escape');
  await typeIn(page, 2, 'lockedStart', '31/03/2027 09:00');
  await press(page, 'ControlOrMeta+Enter');
  await expect.poll(runCount).toBe(1);
  await showTab(page, 'Jobs');
  // Bolt starts after the changeover, and pauses over the weekend and Monday's holiday.
  await expect(cell(page, 1, 'planStart')).toHaveText('26/03 11:00');
  await expect(cell(page, 1, 'planEnd')).toHaveText('30/03 09:00');
  await expect(cell(page, 2, 'planStart')).toHaveText('31/03 09:00');
  const before = await savedInput(app, id);

  await button(page, 'Replan from now…').click();
  await enter(page, 'New plan start', '26/03/2027 13:00');
  await expect(page.getByRole('checkbox', { name: 'Axle' })).toBeChecked();
  await expect(page.getByRole('checkbox', { name: 'Bolt Running' })).not.toBeChecked();
  await button(page, 'Replan').click();
  await expect.poll(runCount).toBe(2);
  expect(await savedInput(app, id)).toMatchObject({
    calendar: { start: '2027-03-26T13:00' },
    changeovers: { initialFamily: 'Brass' },
    jobs: [
      { finished: true },
      { lockedStart: '2027-03-26T11:00', lockedEnd: '2027-03-30T09:00' },
      { lockedStart: '2027-03-31T09:00' },
    ],
  });
  await showTab(page, 'Jobs');
  await expect(page.getByTestId('job-count')).toHaveText('3 jobs, 1 finished');
  await expect(cell(page, 0, 'planStart')).toBeEmpty();

  await button(page, 'Undo').click();
  expect(await savedInput(app, id)).toEqual(before);

  await expect(cell(page, 0, 'planStart')).toHaveText('26/03 06:00');
  await cell(page, 0, 'id').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Lock at the planned times' }).click();
  await typeIn(page, 2, 'lockedStart', '26/03/2027 07:00');
  await button(page, '2 mistakes: go to next').click();
  await expect(page.getByText('The locks of "Axle" and "Cog" overlap.')).toBeVisible();
});

test('the resource form has its own columns and weights', async ({ app, page }) => {
  const { id } = await app.seed('Kiln', THREE_JOBS);
  await showTab(page, 'Setup');
  await page.getByRole('radio', { name: 'Resource form' }).click();
  await page.getByLabel('Currency').selectOption('PLN');
  await enter(page, 'Late factor (B)', 'lots');
  await expect(page.getByRole('alert')).toContainText('"lots" is not a number');
  await enter(page, 'Resource price (A)', '2.5');

  await showTab(page, 'Jobs');
  await expect(cell(page, 1, 'baseDuration')).toHaveText('5');
  await expect(cell(page, 1, 'maxDuration')).toBeHidden();
  expect(await savedInput(app, id)).toMatchObject({
    form: 'resource',
    currency: 'PLN',
    weights: { resource: 2.5, tardiness: 1, earliness: 1 },
  });
});

test('a changeover is marked never, and allowed again', async ({ app, page }) => {
  const jobs = ['Black', 'Red', 'White'].map((family, key) => ({
    key,
    id: family,
    due: 9,
    maxDuration: 2,
    family,
  }));
  const { id } = await app.seed('Paint', newScenarioInput({ jobs }));
  const saved = async () => (await savedInput(app, id)).changeovers;
  const pair = { from: 'Black', to: 'White', cost: 40 };
  const cost = page.getByLabel('Changeover cost from Black to White');

  await showTab(page, 'Setup');
  await enter(page, 'Changeover cost from Black to White', '40');
  await enter(page, 'Changeover time from Black to White', 'Never');
  await expect.poll(saved).toMatchObject({ rules: [{ ...pair, time: 'never' }] });
  await expect(cost).not.toBeEditable();
  await expect(cost).toBeFocused();

  await enter(page, 'Changeover time from Black to White', 'x');
  await expect(page.getByText('"x" is neither a time nor "never"')).toBeVisible();
  await enter(page, 'Default time', 'never');
  await enter(page, 'Changeover time from Black to White', '2');
  await expect.poll(saved).toMatchObject({ defaultTime: 'never', rules: [{ ...pair, time: 2 }] });
  await expect(cost).toHaveValue('40');
  await expect(page.getByLabel('Changeover time from Red to White')).toHaveAttribute(
    'placeholder',
    'never',
  );
});
