import { generateScenario } from '../../src-core/generator/generate-scenario.ts';
import { calendarOf } from '../core/sample-runs.ts';
import { expect, test } from './harness/fixtures.ts';
import { MARKUP, openPlan, planPage, WORKSHOP } from './plan-page.ts';

test('a solve shows its plan and proof live, and Stop keeps the best so far', async ({
  app,
  page,
}) => {
  const { id } = await app.seed('Busy', generateScenario({ kind: 'peak', jobs: 400, seed: 1 }));
  const plan = planPage(page);
  await page.getByRole('button', { name: /^Method and limits/ }).click();
  const limit = page.getByLabel('Time limit in seconds');
  await limit.fill('-3');
  await expect(page.getByRole('alert')).toContainText('Enter a number above 0');
  await plan.expectAccessible();
  await limit.fill('');
  await page.getByLabel('Threads').fill('1');
  await page.keyboard.press('Escape');

  await plan.button('Optimise').click();
  await expect(plan.names.first()).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Searching for a better plan' })).toBeVisible();
  await expect(page.getByRole('img', { name: /proven least cost/ })).toBeVisible();
  await expect(page.getByTestId('gap-words')).toContainText('No plan can cost less than');
  await plan.button('Stop').click();

  await expect(page.getByTestId('gap-words')).toContainText('stopped early');
  const [run] = await app.call('runs.list', { scenarioId: id });
  await expect(plan.total).toHaveText(run.total.toLocaleString('en-GB'));
  const { settings } = await app.call('runs.get', { id: run.id });
  expect(settings).toMatchObject({ method: 'best', timeLimit: null, threads: 1 });
});

test('the chosen method is used, and an edit marks its plan out of date', async ({ app, page }) => {
  const input = { ...WORKSHOP, jobs: [1, 0, 2, 3].map((index) => WORKSHOP.jobs[index]) };
  const { id, revision } = await app.seed('Workshop', input);
  const plan = planPage(page);
  await page.getByRole('button', { name: /^Method and limits/ }).click();
  await page.getByRole('radio', { name: /Order as listed/ }).check();
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(plan.names).toHaveText(['Boom', 'Axle', MARKUP, 'Drum']);
  await expect(plan.total).toHaveText('€30');
  await expect(page.getByTestId('by-hand')).toContainText('would cost €4, with 1 job late');
  await expect(page.getByLabel('Totals')).toContainText('Dearer than by hand€26');

  const jobs = input.jobs.map((job) => (job.id === 'Axle' ? { ...job, due: 6 } : job));
  await app.call('scenarios.save', { id, revision, input: { ...input, jobs } });
  await expect(page.getByText('This plan is out of date.')).toBeVisible();
  await expect(plan.total).toHaveText('€30');
  await plan.button('Keep the order, update the times').click();
  await expect(plan.total).toHaveText('€10');
  await expect(page.getByText(/out of date/)).toHaveCount(0);
});

test('a job is explained in words, and its name stays text', async ({ app, page }) => {
  const plan = await openPlan(app);
  await plan.name(MARKUP).hover();
  await expect(page.getByRole('tooltip')).toContainText(`${MARKUP}: on time`);
  await expect(page.getByRole('tooltip')).toContainText('Resource7');
  await plan.name(MARKUP).click();
  await expect(plan.jobPanel.getByRole('heading', { name: MARKUP })).toBeVisible();
  await expect(page.locator('img[src=x]')).toHaveCount(0);

  await page.keyboard.press('ArrowUp');
  await expect(plan.row('Boom')).toContainText('2 late');
  await expect(plan.jobPanel).toContainText('as soon as the job before it, “Axle”, is done');
  await expect(plan.jobPanel).toContainText('would save €2 per unit of time, for the first 2.');
  await plan.expectAccessible();
  await page.emulateMedia({ colorScheme: 'dark' });
  await plan.expectAccessible();
});

test('a long plan draws only the rows in view, and can be searched and zoomed', async ({
  app,
  page,
}) => {
  const jobs = Array.from({ length: 3000 }, (_, index) => ({
    key: index + 1,
    id: `PO-${40_001 + index}`,
    due: 3 * index,
    maxDuration: 3,
  }));
  const plan = await openPlan(app, { ...WORKSHOP, jobs });
  await expect(plan.names.first()).toHaveText('PO-40001');
  expect(await plan.names.count()).toBeLessThan(30);

  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type('po-4250');
  await expect(page.getByText('1 of 10')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(plan.row('PO-42501')).toHaveAttribute('aria-selected', 'true');
  await expect(plan.row('PO-42501')).toBeInViewport();

  // Under one spot of the machine's lane lie different jobs as the time in view changes.
  const lane = await page.getByTestId('machine-lane').boundingBox();
  if (!lane) throw new Error('The lane is not shown.');
  async function positionInLane(share: number) {
    await plan.chart.press('Escape');
    if (lane) await page.mouse.click(lane.x + share * lane.width, lane.y + lane.height - 15);
    const selected = plan.chart.getByRole('option', { selected: true });
    return Number(await selected.getAttribute('aria-posinset'));
  }
  await plan.button('Fit all').click();
  await expect(plan.button('Follow rows')).toHaveAttribute('aria-pressed', 'false');
  const fitted = await positionInLane(0.2);
  await page.keyboard.press('Escape');
  await plan.button('Zoom in').click();
  const zoomed = await positionInLane(0.2);
  await page.keyboard.press('ArrowRight');
  const panned = await positionInLane(0.2);
  expect([fitted < zoomed, zoomed < panned]).toEqual([true, true]);
});

test('times are dates in the scenario’s zone, and the selection is shared with the grid', async ({
  app,
  page,
}) => {
  const calendar = calendarOf('Mon-Fri 06:00-14:00');
  const jobs = [
    { key: 1, id: 'Casting', due: '2027-03-29T08:00', maxDuration: 12, tardinessCost: 10 },
    { key: 2, id: 'Flange', due: '2027-03-30', maxDuration: 2 },
  ];
  const plan = await openPlan(app, { ...WORKSHOP, calendar, jobs });
  await plan.name('Casting').click();
  await expect(plan.jobPanel).toContainText('StartsFri 26 Mar 06:00EndsMon 29 Mar 10:00');
  await expect(plan.jobPanel).toContainText(/save €10 an hour, for the first 2\sh/);

  // The same spot shows another job once the weekend takes no room.
  const lane = page.getByTestId('machine-lane');
  const { width } = await lane.evaluate((element) => element.getBoundingClientRect().toJSON());
  const clickLane = () => lane.click({ position: { x: 0.87 * width, y: 18 }, force: true });
  await clickLane();
  await expect(plan.row('Casting')).toHaveAttribute('aria-selected', 'true');
  await plan.button('Hide breaks').click();
  await clickLane();
  await expect(plan.row('Flange')).toHaveAttribute('aria-selected', 'true');

  await page.getByRole('tab', { name: 'Jobs' }).click();
  await page.locator('.ag-row[row-index="0"] [col-id="due"]').click();
  await page.getByRole('tab', { name: 'Plan' }).click();
  await expect(plan.row('Casting')).toHaveAttribute('aria-selected', 'true');
});
