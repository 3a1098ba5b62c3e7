import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { expect, test } from './harness/fixtures.ts';
import { cell, press, savedColumn, savedInput, THREE_JOBS, typeIn } from './job-grid.ts';
import { MARKUP, openPlan, planPage } from './plan-page.ts';

const ORDERS = newScenarioInput({
  columns: [
    { name: 'Customer', shown: true },
    { name: 'Qty', field: 'quantity', shown: true },
    { name: 'Weight', shown: false },
  ],
  jobs: [
    {
      key: 1,
      id: 'Axle',
      due: 4,
      maxDuration: 4,
      quantity: 1200,
      details: { Customer: 'Acme', Weight: '10.5' },
    },
    {
      key: 2,
      id: 'Boom',
      due: 5,
      maxDuration: 3,
      quantity: 40,
      details: { Customer: MARKUP, Weight: '10.25' },
    },
    { key: 3, id: 'Cog', maxDuration: 2, details: { Weight: '9' } },
  ],
});

const showTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const columnIds = (page: Page) =>
  page
    .getByRole('columnheader')
    .evaluateAll((cells) => cells.map((each) => each.getAttribute('col-id')).sort());

async function enter(page: Page, label: string, text: string) {
  await page.getByLabel(label).fill(text);
  await press(page, 'Enter');
}

async function chooseForRow(page: Page, row: number, name: string) {
  await cell(page, row, 'id').click({ button: 'right' });
  await page.getByRole('menuitem', { name }).click();
}

test('a column stays out of sight until it is wanted, and one of the planner’s own is added', async ({
  app,
  page,
}) => {
  const { id } = await app.seed('Plain', THREE_JOBS);
  await expect
    .poll(() => columnIds(page))
    .toEqual(['due', 'id', 'maxDuration', 'row', 'tardinessCost']);

  await button(page, 'Columns').click();
  await page.getByRole('checkbox', { name: 'Setup' }).check();
  await enter(page, 'Name of a new column', 'Note');
  await planPage(page).expectAccessible();
  await press(page, 'Escape');
  await typeIn(page, 0, 'setupTime', '0.5');
  await typeIn(page, 0, 'own:Note', '=1+1');
  await press(page, 'ControlOrMeta+d');
  await button(page, 'Columns').click();
  await button(page, 'Rename Note').click();
  await enter(page, 'New name for Note', 'Remark');
  expect((await savedInput(app, id)).jobs.map(({ details }) => details)).toEqual([
    { Remark: '=1+1' },
    { Remark: '=1+1' },
    undefined,
  ]);

  await app.reload();
  await expect(cell(page, 0, 'setupTime')).toHaveText('0.5');
  await expect(cell(page, 1, 'own:Remark')).toHaveText('=1+1');
});

test('the planner’s columns are searched, sorted and filtered', async ({ app, page }) => {
  await app.seed('Orders', ORDERS);
  await page.getByLabel('Find in any column').fill('10.');
  await expect(page.getByTestId('job-count')).toHaveText('2 of 3 jobs, 1 with no due date');
  await page.getByLabel('Find in any column').fill('');

  await button(page, 'Columns').click();
  await page.getByRole('checkbox', { name: 'Weight' }).check();
  await press(page, 'Escape');
  await page.getByRole('columnheader', { name: 'Weight' }).getByText('Weight').click();
  for (const [row, name] of ['Cog', 'Boom', 'Axle'].entries())
    await expect(cell(page, row, 'id')).toHaveText(name);

  await page.getByRole('columnheader', { name: 'Customer' }).press('Alt+ArrowDown');
  await page.getByLabel('Filter Value').first().fill('acm');
  await expect(page.getByTestId('job-count')).toContainText('1 of 3 jobs');
});

test('an edit of a detail leaves the plan up to date, and reaches the chart, the report and the export', async ({
  app,
  page,
}) => {
  const plan = await openPlan(app, ORDERS);
  await expect(plan.row('Boom')).toContainText(`×40 · ${MARKUP}`);
  await expect(plan.row('Cog')).toContainText('no due date');

  await showTab(page, 'Jobs');
  await page.evaluate(() => {
    const note = () =>
      document.querySelector('.out-of-date') && (document.body.dataset.wasStale = 'yes');
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      attributeFilter: ['class'],
    });
  });
  await typeIn(page, 0, 'own:Customer', 'Apex');
  await typeIn(page, 0, 'quantity', '1300');
  await expect.poll(async () => (await plan.stored()).jobs[0].quantity).toBe(1300);
  await expect(page.locator('body')).not.toHaveAttribute('data-was-stale');

  await showTab(page, 'Report');
  await expect(page.frameLocator('iframe').last().locator('body')).toContainText('Apex');
  const [run] = await plan.runs();
  await app.chooseFromMenu('file.export');
  await page.getByRole('radio', { name: /schedule/i }).check();
  await page.getByText('CSV').click();
  const { path } = await app.savedFile(() =>
    page.getByRole('dialog').getByRole('button', { name: 'Export' }).click(),
  );
  expect(readFileSync(path, 'utf8')).toMatch(
    /quantity \(Qty\),Customer,Weight \(own\)\r?\nAxle,.*,1300,Apex,10.5/,
  );

  // Locking starts from the run's input, which still says Acme.
  await showTab(page, 'Plan');
  await page.getByLabel('Find a job').fill('apex');
  await expect(plan.jobPanel).toContainText(/Customer\s*Apex\s*Qty\s*1,300/);
  await plan.button('Lock').click();
  await plan.expectRuns(2);
  expect((await plan.stored()).jobs[0]).toMatchObject({
    lockedStart: 0,
    details: { Customer: 'Apex' },
  });
  expect((await plan.runs())[0].planHash).not.toBe(run.planHash);
});

test('a job is put on hold, and released', async ({ app, page }) => {
  const { id } = await app.seed('Hold', THREE_JOBS);
  await chooseForRow(page, 1, 'Put on hold');
  await expect(page.getByTestId('job-count')).toHaveText('3 jobs, 1 on hold');
  await button(page, 'Optimise').click();
  await expect(planPage(page).names).toHaveCount(2);

  await showTab(page, 'Jobs');
  await chooseForRow(page, 1, 'Release from hold');
  await expect(page.getByText('Plan out of date')).toBeVisible();
  expect(await savedInput(app, id)).toEqual(THREE_JOBS);
});

test('missing rates are filled in on the spot, and priorities get their late costs in Setup', async ({
  app,
  page,
}) => {
  const jobs = [
    { key: 1, id: 'A', due: 9, product: 'Lid', quantity: 100, priority: 'High' },
    { key: 2, id: 'B', due: 9, product: 'Cap', quantity: 90, priority: 'Soon' },
  ];
  const { id } = await app.seed('Rates', newScenarioInput({ jobs }));
  await button(page, 'Fill in the rates…').click();
  await enter(page, 'Rate of Lid', '40');
  await enter(page, 'Family of Lid', 'Tin');
  await page.getByLabel('Rate of Cap').fill('30');
  await button(page, 'Done').click();
  await expect(cell(page, 0, 'maxDuration')).toHaveText('2.5');
  await expect(cell(page, 1, 'maxDuration')).toHaveText('3');
  await expect(cell(page, 0, 'family')).toHaveText('Tin');
  await expect(cell(page, 1, 'priority')).toHaveClass(/\bmistake\b/);

  await showTab(page, 'Setup');
  await enter(page, 'Late cost of Soon', '7');
  await enter(page, 'Rate of Lid', '50');
  await planPage(page).expectAccessible();
  await showTab(page, 'Jobs');
  await expect(cell(page, 0, 'maxDuration')).toHaveText('2');
  await expect(cell(page, 0, 'tardinessCost')).toHaveText('3');
  await expect(cell(page, 1, 'tardinessCost')).toHaveText('7');
  expect(await savedColumn(app, id, 'maxDuration')).toEqual([undefined, undefined]);
});
