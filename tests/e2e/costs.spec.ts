import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { calendarOf } from '../core/sample-runs.ts';
import { expect, test } from './harness/fixtures.ts';
import { reloadAt, storeRuns } from './stored-runs.ts';

const MARKUP = '<img src=x>';

/** Three days' work, all due on Monday. */
const RUSH = newScenarioInput({
  calendar: calendarOf('Mon-Fri 06:00-14:00', { start: '2027-04-05' }),
  currency: 'EUR',
  jobs: [
    { key: 1, id: 'Axle', maxDuration: 8, due: '2027-04-05', tardinessCost: 50, baseCost: 104 },
    { key: 2, id: 'Boom', maxDuration: 8, due: '2027-04-05', tardinessCost: 10 },
    { key: 3, id: MARKUP, maxDuration: 8, due: '2027-04-05', tardinessCost: 1 },
  ],
});

test('the Costs view explains a plan, and shares its selection', async ({ app, page }) => {
  const card = (name: string) => page.getByRole('region', { name });
  const ranked = card('Costliest jobs').getByRole('row');
  const pointAt = async (name: string, share: number) => {
    const chart = card(name).getByRole('img');
    const { width = 0, height = 0 } = (await chart.boundingBox()) ?? {};
    await chart.hover({ position: { x: share * width, y: height / 2 } });
    return card(name).getByRole('tooltip');
  };

  const { scenario } = await storeRuns(app, 'Rush', RUSH, {});
  await reloadAt(app, 'Costs');
  await page.getByRole('button', { name: 'Make a plan' }).click();

  await expect(
    card('Where the money goes').getByRole('row', { name: 'Finishing late' }),
  ).toHaveText(/2\s*€96\s*48%/);
  await expect(card('Where the money goes').getByRole('row', { name: 'Total' })).toContainText(
    '€200',
  );
  await expect(ranked).toHaveText([
    /Job/,
    /Boom\s*8 h late\s*€80/,
    /<img src=x>\s*16 h late\s*€16/,
  ]);
  await expect(card('Load against capacity')).toContainText(
    'Mon 5 Apr, with 24 h of work due and 8 h',
  );
  await expect(await pointAt('Load against capacity', 0.25)).toHaveText(
    /Overload16 h.*Axle, Boom, <img src=x>/,
  );
  await expect(await pointAt('Load against capacity', 0.8)).toHaveText(
    /Wed 7 Apr.*Overload0 hIn this plan8 h/,
  );

  await expect(await pointAt('Cost over time', 0.85)).toContainText('All so far€96');
  await page.getByRole('checkbox', { name: 'With base costs' }).check();
  await expect(await pointAt('Cost over time', 0.85)).toHaveText(/^<img src=x>.*All so far€200/);
  await page.mouse.down();
  await page.mouse.up();
  await expect(ranked.filter({ hasText: MARKUP })).toHaveAttribute('aria-current', 'true');

  await ranked.getByRole('button', { name: 'Boom' }).press('Enter');
  await page.getByRole('tab', { name: 'Plan' }).click();
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toContainText(
    'Boom',
  );

  await app.call('scenarios.save', {
    id: scenario.id,
    revision: scenario.revision,
    input: { ...RUSH, jobs: RUSH.jobs.slice(1) },
  });
  await page.getByRole('tab', { name: 'Costs' }).click();
  await page.getByRole('button', { name: 'Plan again' }).click();
  await expect(card('Where the money goes').getByRole('row', { name: 'Total' })).toContainText(
    '€8',
  );
  await expect(page.getByText('This plan is out of date')).toBeHidden();
});
