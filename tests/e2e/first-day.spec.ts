import { expect, test } from './harness/fixtures.ts';
import { cell, typeIn } from './job-grid.ts';

test('sample, edit, optimise, charts, restart: the scenario and its runs are still there', async ({
  app,
}) => {
  let { page } = app;
  const tab = (name: string) => page.getByRole('tab', { name }).click();
  const optimise = () => page.getByRole('button', { name: 'Optimise', exact: true }).first();
  const runs = () => app.call('runs.list', { scenarioId: 1 });

  await page.getByRole('button', { name: 'Heat-treatment furnace' }).click();
  await expect(page.getByTestId('total-cost')).toBeVisible();
  await expect.poll(runs).toHaveLength(1);

  await tab('Jobs');
  await typeIn(page, 0, 'id', 'Rush order');
  await typeIn(page, 0, 'baseCost', '12345');
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
  await tab('Plan');
  await expect(page.getByText(/out of date/i).first()).toBeVisible();

  await optimise().click();
  await expect.poll(runs).toHaveLength(2);
  await expect(page.getByText(/out of date/i)).toHaveCount(0);
  const [after, before] = await runs();
  expect(after.total).toBeGreaterThan(before.total);
  const total = page.getByTestId('total-cost');
  await expect
    .poll(async () => Number((await total.innerText()).replace(/[^\d.]/g, '')))
    .toBeCloseTo(after.total, -1);
  const shownTotal = await total.innerText();
  await expect(page.getByRole('option', { name: /Rush order/ })).toBeVisible();
  await tab('Costs');
  await expect(
    page.getByRole('region', { name: 'Cost over time' }).locator('canvas, svg').first(),
  ).toBeVisible();

  page = await app.restart();
  await tab('Jobs');
  await expect(cell(page, 0, 'id')).toHaveText('Rush order');
  await tab('Plan');
  await expect(page.getByTestId('total-cost')).toHaveText(shownTotal);
  expect(await runs()).toEqual([after, before]);
});
