import type { Page } from '@playwright/test';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { openStore } from '../../src-main/store/open-store.ts';
import { runOf } from '../core/sample-runs.ts';
import { expect, test } from './harness/fixtures.ts';
import { planPage } from './plan-page.ts';
import { reloadAt, storeRuns } from './stored-runs.ts';

const jobs = ['Axle', 'Boom', 'Cam', 'Drum'].map((id, index) => ({
  key: index + 1,
  id,
  due: 2 * index + 2,
  maxDuration: 2,
}));
const INPUT = newScenarioInput({ currency: 'EUR', jobs });
const ORDERS = { 'On time': [1, 2, 3, 4], 'Drum first': [4, 1, 2, 3] };

function runsPage(page: Page) {
  const rows = page.getByRole('table', { name: 'Run history' }).getByRole('row');
  return {
    rows,
    row: (name: string) => rows.filter({ has: page.getByRole('button', { name, exact: true }) }),
    async choose(name: string, action: string) {
      await page.getByRole('button', { name: `Actions for ${name}` }).click();
      await page.getByRole('menuitem', { name: action }).click();
    },
  };
}

test('a run is named, published, deleted, brought back, reopened and restored', async ({
  app,
  page,
}) => {
  const { rows, row, choose } = runsPage(page);
  const { scenario } = await storeRuns(app, 'Workshop', INPUT, ORDERS);
  await app.call('scenarios.save', {
    id: scenario.id,
    revision: scenario.revision,
    input: { ...INPUT, jobs: jobs.slice(1) },
  });
  await reloadAt(app, 'Runs');
  await expect(row('On time')).toHaveText(/Out of date.*Arranged by hand\s*4 of 4€0\s*Proven best/);

  await page.getByRole('button', { name: 'Name and note of On time' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('<b>Week 13</b>');
  await page.getByRole('textbox', { name: 'Note' }).fill('Agreed with sales');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  const week = '<b>Week 13</b>';
  await expect(row(week)).toContainText('Agreed with sales');

  await choose('Drum first', 'Mark as the published plan');
  await expect(row('Drum first')).toContainText('Published');
  await choose(week, 'Mark as the published plan');
  await expect(rows.filter({ hasText: 'Published' })).toHaveText([/Week 13/]);

  await choose(week, 'Delete');
  await expect(row(week)).toHaveCount(0);
  await page.getByRole('button', { name: 'Undo', exact: true }).last().click();
  await expect(row(week)).toHaveText(/Published.*Agreed with sales/);

  await page.getByRole('button', { name: week, exact: true }).click();
  await expect(planPage(page).names).toHaveText(['Axle', 'Boom', 'Cam', 'Drum']);

  await page.getByRole('tab', { name: 'Runs' }).click();
  await choose('Drum first', 'Restore its input');
  await expect(page).toHaveTitle(/Workshop \(Drum first\)/);
  const restored = (await app.call('scenarios.list', { deleted: false })).find(
    ({ id }) => id !== scenario.id,
  );
  expect((await app.call('scenarios.get', { id: restored?.id ?? 0 })).input).toEqual(INPUT);
});

test('a history of 1,000 runs draws only the rows in view, and any run can be found', async ({
  app,
  page,
}) => {
  const { rows, row } = runsPage(page);
  const { scenario } = await storeRuns(app, 'Workshop', INPUT, {});
  const store = await openStore(app.dataFolder);
  const run = runOf(INPUT);
  store.transaction(() => {
    for (let number = 1; number <= 1000; number++) {
      store.runs.add(scenario.id, {
        ...run,
        name: `Try ${number}`,
        outcome: number === 500 ? 'interrupted' : 'finished',
      });
    }
  });
  store.close();

  await reloadAt(app, 'Runs');
  await expect(row('Try 1000')).toBeVisible();
  expect(await rows.count()).toBeLessThan(50);
  await page.getByRole('group', { name: 'Run history' }).press('End');
  await expect(row('Try 1')).toBeInViewport();
  await page.keyboard.press('ControlOrMeta+f');
  await expect(page.getByRole('searchbox', { name: 'Find a run' })).toBeFocused();
  await page.keyboard.type('interrupted');
  await expect(rows).toHaveText([/Method/, /Try 500\s*Run 500\s*Interrupted/]);
});

test('two runs are compared, also across scenarios', async ({ app, page }) => {
  const other = [
    { ...jobs[3], key: 1, due: 2 },
    { ...jobs[0], key: 2, id: 'Extra order with a long name', maxDuration: 30 },
  ];
  await storeRuns(app, 'Elsewhere', { ...INPUT, jobs: other }, { Theirs: [1, 2] });
  await storeRuns(app, 'Workshop', INPUT, { ...ORDERS, Newest: [2, 1, 3, 4] });
  await reloadAt(app, 'Runs');
  const pane = (name: string) => page.getByRole('radio', { name }).click();
  const chart = (letter: string) => page.getByRole('listbox', { name: `Jobs of run ${letter}` });

  await page.getByRole('checkbox', { name: 'Compare On time' }).check();
  await page.getByRole('checkbox', { name: 'Compare Drum first' }).check();
  await page.getByRole('button', { name: 'Compare', exact: true }).click();
  await expect(page.getByRole('button', { name: 'All runs' })).toBeFocused();
  await expect(page.getByText(/B costs €6 more than A.*1 job changed place/)).toBeVisible();
  await expect(page.getByRole('row', { name: 'Finishing late' })).toHaveText(/€0\s*€6\s*\+€6/);
  await expect(page.getByRole('region', { name: 'Inputs that differ' })).toContainText('None');
  await page.getByRole('button', { name: 'Swap A and B' }).click();
  await expect(page.getByText('B costs €6 (100%) less than A.')).toBeVisible();

  await pane('Jobs that moved');
  await expect(page.getByRole('row', { name: 'Drum' })).toHaveText(
    /1 → 4\s*changed place\s*0 – 2.*6 – 8/,
  );
  await page.getByRole('button', { name: 'Drum', exact: true }).click();
  await expect(chart('A').getByRole('option', { selected: true })).toHaveAttribute(
    'aria-posinset',
    '1',
  );
  await expect(chart('B').getByRole('option', { selected: true })).toHaveAttribute(
    'aria-posinset',
    '4',
  );
  await planPage(page).expectAccessible();

  await page.getByLabel('Scenario B').selectOption({ label: 'Elsewhere' });
  await expect(chart('B').getByRole('option')).toHaveText([/Drum/, /Extra/]);
  await expect(chart('B').getByRole('option', { selected: true })).toContainText('Drum');

  // On one axis, the strips that hold the two charts' ticks are the same picture.
  const axisOf = async (side: number) => {
    const box = await page
      .getByTestId('time-axis')
      .nth(side)
      .locator('canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement) => ({
        width: canvas.width,
        pixels: canvas.getContext('2d')?.getImageData(0, 0, canvas.width, 28).data.join(''),
      }));
    return JSON.stringify(box);
  };
  await expect.poll(async () => (await axisOf(0)) === (await axisOf(1))).toBe(true);
  const before = await axisOf(1);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect
    .poll(async () => (await axisOf(1)) !== before && (await axisOf(0)) === (await axisOf(1)))
    .toBe(true);

  await pane('Figures and inputs');
  const differences = page.getByRole('table', { name: 'Differences' });
  await expect(differences.getByRole('row', { name: 'Drum' })).toHaveText(/Due\s*8\s*2/);
  await expect(differences.getByRole('row', { name: 'Extra' })).toHaveText(/not listed\s*planned/);
  await planPage(page).expectAccessible();
});
