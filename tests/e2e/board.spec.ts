import type { Page } from '@playwright/test';
import { PRESS_ORDER, PRESSES } from '../core/presses.ts';
import { expect, test } from './harness/fixtures.ts';
import type { RunningApp } from './harness/running-app.ts';
import { planPage } from './plan-page.ts';
import { reloadAt } from './stored-runs.ts';

async function openPresses(app: RunningApp) {
  const { id } = await app.seed('Presses', PRESSES);
  await app.call('runs.keep', { scenarioId: id, order: PRESS_ORDER, name: 'First' });
  await reloadAt(app, 'Plan');
  const lanes = app.page.getByRole('listbox', { name: /machine/i }).getByRole('option');
  return { ...planPage(app.page), id, lanes };
}

/** With breaks hidden, the lanes show 18 hours of work between margins of 3% and 7%. */
async function pointAt(page: Page, lane: number, hour: number) {
  const plot = await page.getByTestId('machine-lane').boundingBox();
  const box = await page
    .getByRole('listbox', { name: /machine/i })
    .getByRole('option')
    .nth(lane)
    .boundingBox();
  if (!plot || !box) throw new Error('The lane is not shown.');
  await page.mouse.move(plot.x + (plot.width * (0.03 + hour / 18)) / 1.1, box.y + box.height / 2, {
    steps: 2,
  });
}

test('a job is dragged to another machine, at a cost shown before the drop', async ({
  app,
  page,
}) => {
  const plan = await openPresses(app);
  await plan.button('Hide breaks').click();
  await expect(plan.lanes).toHaveText([/Big.*2 jobs, 1 late/, /Old.*1 job/, /Idle.*0 jobs/]);

  await pointAt(page, 0, 4);
  await page.mouse.down();
  await pointAt(page, 1, 4);
  await expect(plan.moveNote).toHaveText('Old cannot run “Cap”.');
  await expect(plan.lanes.nth(2)).toContainText('cannot run it');
  await page.mouse.up();
  await expect(page.getByTestId('moves')).toBeHidden();

  await plan.button('Board').click();
  await expect(plan.chart.getByTestId('job-name')).toHaveCount(0);
  await pointAt(page, 0, 10);
  await page.mouse.down();
  await pointAt(page, 2, 10);
  await expect(plan.moveNote).toHaveText('Idle, position 1: saves €20');
  await pointAt(page, 1, 2);
  await expect(plan.moveNote).toHaveText('Old, position 1: saves €40');
  await page.mouse.up();
  await expect(plan.total).toHaveText('€0');
  await plan.expectAccessible();

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(plan.total).toHaveText('€40');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect
    .poll(async () => (await app.call('runs.list', { scenarioId: plan.id }))[0].moveCount)
    .toBe(1);
  await reloadAt(app, 'Plan');
  await expect(plan.lanes).toHaveText([/1 job/, /2 jobs/, /0 jobs/]);

  await plan.button('Keep as a run').click();
  await expect(page.getByTestId('moves')).toBeHidden();
  const [kept] = await app.call('runs.list', { scenarioId: plan.id });
  const { jobs } = (await app.call('runs.get', { id: kept.id })).solution.schedule;
  expect(jobs.map(({ id, machine }) => `${id} ${machine}`)).toEqual([
    'Cap Big',
    'Lid Old',
    'Tub Old',
  ]);
});

test('the keyboard and the job’s panel change its machine too', async ({ app, page }) => {
  const plan = await openPresses(app);
  await page.getByRole('listbox', { name: 'Machines' }).focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'Space', 'ArrowDown'])
    await page.keyboard.press(key);
  await expect(plan.moveNote).toHaveText('Old, position 1: saves €40');
  await page.keyboard.press('ArrowRight');
  await expect(plan.moveNote).toHaveText('Old, position 2: costs €100 more');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(plan.row('Lid')).toContainText('Idle');
  await expect(plan.total).toHaveText('€20');

  await plan.jobPanel.getByLabel('Machine').selectOption('Big');
  await expect(plan.row('Lid')).toContainText('Big');
  await plan.name('Tub').click();
  await expect(plan.jobPanel).toContainText('Duration10 h');
  await plan.expectAccessible();
});
