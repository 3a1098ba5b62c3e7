import type { Locator, Page } from '@playwright/test';
import { generateScenario } from '../../src-core/generator/generate-scenario.ts';
import { defaultSettings } from '../../src-core/model/run.ts';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { expect, test } from './harness/fixtures.ts';
import { THREE_JOBS, typeIn } from './job-grid.ts';
import { MARKUP, openPlan, planPage } from './plan-page.ts';

const COLOURS = ['White', 'Ivory', 'Yellow', 'Orange', 'Red', 'Blue', 'Grey', 'Black'];
const PAINT_SHOP = newScenarioInput({
  currency: 'EUR',
  columns: [{ name: 'Customer', shown: false }],
  changeovers: { rules: [], defaultTime: 0.5, defaultCost: 40, initialFamily: '' },
  jobs: Array.from({ length: 120 }, (_, index) => ({
    key: index + 1,
    id: `WO-${260120 + index}`,
    due: 2 * index,
    maxDuration: 2.37,
    details: index % 2 ? { Customer: MARKUP } : undefined,
    family: COLOURS[Math.floor(index / 3) % COLOURS.length],
  })),
});
const HARD = generateScenario({ kind: 'steady', jobs: 1_000, seed: 1 });
const ENDLESS = { ...defaultSettings(1), timeLimit: null };

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const isCut = (text: Locator) =>
  text.evaluate((element) => element.scrollWidth > element.clientWidth);

/** The buttons and fields that lie outside the window, or under something else. */
const unreachable = (region: Locator) =>
  region.locator('button, select, input[type=search]').evaluateAll((controls) =>
    controls
      .filter((control) => {
        const { left, right, top, bottom } = control.getBoundingClientRect();
        const corners = [
          [left + 4, top + 4],
          [right - 4, bottom - 4],
        ];
        return corners.some(([x, y]) => !control.contains(document.elementFromPoint(x, y)));
      })
      .map((control) => control.ariaLabel ?? control.textContent),
  );

test.use({ appOptions: { viewport: { width: 1366, height: 768 } } });

test('the chart is coloured by family or by a planner’s column, and each row names its own', async ({
  app,
  page,
}) => {
  const plan = await openPlan(app, PAINT_SHOP);
  const redPixels = () =>
    page
      .getByTestId('machine-lane')
      .locator('canvas')
      .evaluate((canvas: HTMLCanvasElement) => {
        const { data } =
          canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height) ??
          new ImageData(1, 1);
        return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff0000ff).length;
      });
  expect(await redPixels()).toBe(0);
  await page.getByLabel('Colour by').selectOption('family');
  await expect.poll(redPixels).toBeGreaterThan(100);
  await expect(plan.row('WO-260132')).toContainText(/Red.*late/);
  await expect(page.getByLabel('Legend')).toContainText('BlackBlueGreyIvory');

  await page.getByLabel('Colour by').selectOption({ label: 'Colour: Customer' });
  await expect.poll(redPixels).toBe(0);
  await expect(plan.row('WO-260121')).toContainText(MARKUP);
  await expect(page.getByLabel('Legend')).toContainText(`${MARKUP}None`);
  await plan.expectAccessible();
});

test('a moved order’s number is whole, and keeps its end in a column dragged narrow', async ({
  app,
  page,
}) => {
  const plan = await openPlan(app, PAINT_SHOP);
  const name = plan.name('WO-260130');
  await name.click();
  await plan.button('Move earlier').click();
  await expect(plan.row('WO-260130').getByRole('img', { name: 'moved' })).toBeVisible();
  expect(await isCut(name)).toBe(false);

  const edge = page.getByRole('separator', { name: 'Width of the first column' });
  await edge.hover();
  await page.mouse.down();
  await page.mouse.move(0, 400, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => isCut(name)).toBe(true);
  const [text, room] = [await name.locator('bdi').boundingBox(), await name.boundingBox()];
  expect(text && text.x + text.width).toBeCloseTo(room ? room.x + room.width : NaN, 0);

  await app.reload();
  await page.getByRole('tab', { name: 'Plan' }).click();
  await expect(edge).toHaveAttribute('aria-valuenow', '150');
  await edge.dblclick();
  await expect.poll(() => isCut(name)).toBe(false);
});

test('eight families fit one page of the changeover grid', async ({ app, page }) => {
  await app.seed('Paint', PAINT_SHOP);
  await page.getByRole('tab', { name: 'Setup' }).click();
  const grid = page.getByRole('region', { name: 'Changeovers' }).getByRole('table');
  await expect(grid.locator('thead th')).toHaveCount(9);
  expect(await isCut(grid.locator('..'))).toBe(false);
});

test.describe('on a small laptop at 150%', () => {
  test.use({ appOptions: { viewport: { width: 911, height: 512 } } });

  test('the Plan tab has room for its rows, and a notice covers no button', async ({
    app,
    page,
  }) => {
    const plan = await openPlan(app, PAINT_SHOP);
    await plan.name('WO-260121').click();
    await plan.button('Move earlier').click();
    expect((await plan.chart.boundingBox())?.height).toBeGreaterThan(8 * 26);
    expect(await isCut(plan.name('WO-260121'))).toBe(false);

    await page
      .getByTestId('import-file')
      .setInputFiles({ name: 'a.dueline', mimeType: 'text/plain', buffer: Buffer.from('{') });
    await expect(page.getByLabel('Notifications')).toContainText('a.dueline');
    expect(await unreachable(page.getByRole('main'))).toEqual([]);
    await app.chooseFromMenu('plan.promise');
    await plan.button('Find dates').waitFor();
    expect(await unreachable(page.getByRole('dialog'))).toEqual([]);
  });
});

test('an error leaves when its cause does', async ({ app, page }) => {
  await app.seed('Slip', THREE_JOBS);
  const notices = page.getByLabel('Notifications');
  await typeIn(page, 0, 'due', 'soon');
  await button(page, 'Optimise').click();
  await expect(notices).toContainText('Correct the input first');
  await typeIn(page, 0, 'due', '30');
  await expect(notices).toBeEmpty();

  const pick = (name: string, text: string) =>
    page
      .getByTestId('import-file')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await pick('cut.dueline', '{');
  await expect(notices).toContainText('cut.dueline');
  await pick('jobs.csv', 'id,due,duration\nA,3,1\n');
  await expect(page.getByRole('dialog', { name: 'Import jobs.csv' })).toBeVisible();
  await expect(notices).toBeEmpty();
});

test('a double click starts one solve, which shows in the sidebar from another scenario', async ({
  app,
  page,
}) => {
  await app.call('preferences.set', { key: 'solveSettings', value: ENDLESS });
  await app.call('scenarios.create', { name: 'Other', input: THREE_JOBS });
  const { id: scenarioId } = await app.seed('Hard', HARD);
  await button(page, 'Optimise').hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await expect(button(page, 'Stop')).toBeVisible();
  }

  await page.getByRole('button', { name: /^Other/ }).click();
  const hard = page.getByRole('button', { name: /^Hard/ });
  await expect(hard).toContainText('Optimising…');
  await app.reload();
  await expect(hard).toContainText('Optimising…');
  expect(await app.call('runs.list', { scenarioId })).toEqual([]);
  await app.call('runs.stop', { scenarioId });
  await expect(hard).toContainText('1,000 jobs');

  // The second run of all is the first of its scenario.
  await button(page, 'Optimise').click();
  await expect(page.getByText(/^Run 1 · /)).toBeVisible();
});

test('an import suggests the shifts last used', async ({ app, page }) => {
  const hours = page.getByRole('dialog').getByLabel('Working hours');
  const pick = (text: string) =>
    app.page
      .getByTestId('import-file')
      .setInputFiles({ name: 'week.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await pick('id,due,duration\nA,2030-03-25,1\n');
  await hours.fill('Mon-Fri 06:00-22:00');
  await hours.blur();
  await button(page, 'Import').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await app.reload();
  await pick('order,due date,hours\nB,2030-04-25,1\n');
  await expect(hours).toHaveValue('Mon-Fri 06:00-22:00');
});

test('Help opens the guide, whose links all lead somewhere within it', async ({ app, page }) => {
  await app.chooseFromMenu('help.guide');
  const guide = page.getByRole('dialog', { name: 'Guide' });
  const article = guide.getByRole('article');
  await expect(article).toContainText('Optimise');
  await planPage(page).expectAccessible();

  const pages = await guide.getByRole('navigation').getByRole('button').all();
  expect(pages.length).toBeGreaterThan(5);
  for (const entry of pages) {
    await entry.click();
    const addresses = await article
      .getByRole('link')
      .evaluateAll((links) => links.map((link) => link.getAttribute('href') ?? ''));
    for (const address of new Set(addresses)) {
      await article.locator(`a[href="${address}"]`).first().click();
      const [, anchor] = address.split('#');
      await expect(
        article.locator(anchor ? `[data-anchor="${anchor}"]` : 'h1'),
        address,
      ).toBeInViewport();
      await entry.click();
    }
  }
});

test('a deleted scenario is removed for good, once confirmed', async ({ app, page }) => {
  await openPlan(app);
  await app.chooseFromMenu('scenario.delete');
  await expect(page.getByText('“Workshop” was deleted.')).toBeVisible();
  await app.chooseFromMenu('scenario.recover');
  await button(page, 'Remove Workshop for good').click();
  await button(page, 'Cancel').click();
  expect(await app.call('scenarios.list', { deleted: true })).toHaveLength(1);
  await button(page, 'Remove Workshop for good').click();
  await button(page, 'Remove for good').click();
  await expect(page.getByText('No scenario has been deleted.')).toBeVisible();
  expect(await app.call('scenarios.list', { deleted: true })).toEqual([]);
});
